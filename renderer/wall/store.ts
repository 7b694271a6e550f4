import { create } from 'zustand';
import { reduce } from '../../shared/protocol/reducer.ts';
import type { WallMessage, WallState, WallWord } from '../../shared/protocol/wall.ts';
import { advance, BEAT_MILLISECONDS, type View } from './view.ts';

const useStore = create<{ view: View | null }>(() => ({ view: null }));

/** For use below `<Wall>`, which draws no screen until there is a view. */
export function useView<T>(select: (view: View) => T): T {
  return useStore(({ view }) => {
    if (!view) throw new Error('A screen was drawn before the wall’s state arrived.');
    return select(view);
  });
}

export function useWall<T>(select: (wall: WallState) => T): T {
  return useView(({ wall }) => select(wall));
}

export function useWord(wordId: string | undefined): WallWord | undefined {
  return useView(({ words }) => (wordId === undefined ? undefined : words.get(wordId)));
}

export function useHasView(): boolean {
  return useStore(({ view }) => view !== null);
}

let latest: WallState | null = null;
let startsAfresh = false;
let frame: number | undefined;
let nextBeat: ReturnType<typeof setTimeout> | undefined;

function show(): void {
  frame = undefined;
  clearTimeout(nextBeat);
  if (!latest) return;
  const now = Date.now();
  const before = startsAfresh ? null : useStore.getState().view;
  startsAfresh = false;
  useStore.setState({ view: advance(before, latest, Math.floor(now / BEAT_MILLISECONDS)) });
  if (latest.presentation.state === 'closed') return;
  nextBeat = setTimeout(showSoon, BEAT_MILLISECONDS - (now % BEAT_MILLISECONDS));
}

function showSoon(): void {
  frame ??= requestAnimationFrame(show);
}

/** Every message is reduced at once, but however many arrive, a frame is drawn only once. */
export function receive(message: WallMessage): void {
  if (message.type === 'state') {
    latest = message.state;
    startsAfresh = true;
  } else {
    latest &&= reduce(latest, message.event);
  }
  showSoon();
}

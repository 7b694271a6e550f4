import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { SECTIONS } from '../../shared/protocol/desk.ts';
import type {
  DeskBridge,
  DeskCommand,
  DeskView,
  Section,
  SettingChanges,
} from '../../shared/protocol/desk.ts';
import type { CommandResult } from '../../shared/protocol/operator.ts';

declare global {
  interface Window {
    /** Absent in a browser. */
    operator?: DeskBridge;
  }
}

const REFRESH_MILLISECONDS = 1000;

interface DeskState {
  section: Section;
  view: DeskView | null;
  /** Of the last command, until it is dismissed or another section opens. */
  result: CommandResult | null;
  /** Only what was edited, so that saving does not undo a change made meanwhile in the file. */
  unsaved: SettingChanges;
}

const sectionInAddress = (): Section =>
  SECTIONS.find((section) => location.hash === `#${section}`) ?? 'show';

export const useDesk = create<DeskState>(() => ({
  section: sectionInAddress(),
  view: null,
  result: null,
  unsaved: {},
}));

export function bridge(): DeskBridge {
  if (!window.operator) throw new Error('The operator window opens only inside the app.');
  return window.operator;
}

/** Asks again a second after each answer, so that a busy app is never asked twice at once. */
function poll<T>(ask: () => Promise<T>, take: (value: T) => void): () => void {
  let stopped = false;
  async function round(): Promise<void> {
    const value = await ask().catch(() => undefined);
    if (stopped) return;
    if (value !== undefined) take(value);
    setTimeout(() => void round(), REFRESH_MILLISECONDS);
  }
  void round();
  return () => void (stopped = true);
}

export function followDesk(): void {
  poll(bridge().view, (view) => useDesk.setState({ view }));
  window.addEventListener('hashchange', () => {
    useDesk.setState({ section: sectionInAddress(), result: null });
    window.scrollTo(0, 0);
  });
}

/** Keeps an answer fresh for as long as a component shows it. */
export function useFresh<T>(ask: () => Promise<T>): T | null {
  const [value, setValue] = useState<T | null>(null);
  useEffect(() => poll(ask, setValue), [ask]);
  return value;
}

/** Says whether the command succeeded, once its effect is on show. */
export async function send(command: DeskCommand): Promise<boolean> {
  const result = await bridge().command(command);
  useDesk.setState({ result, view: await bridge().view() });
  return result.ok;
}

export const dismissResult = (): void => useDesk.setState({ result: null });

type Value = NonNullable<SettingChanges[string]> | null;

/** A setting as it has been edited so far, and a way to edit it. */
export function useSetting<T extends Value>(path: string, saved: T): [T, (value: T) => void] {
  const edited = useDesk((state) => state.unsaved[path]);
  const set = (value: T): void =>
    useDesk.setState(({ unsaved }) => ({ unsaved: { ...unsaved, [path]: value }, result: null }));
  return [edited === undefined ? saved : (edited as T), set];
}

export const undoSettings = (): void => useDesk.setState({ unsaved: {}, result: null });

export async function saveSettings(): Promise<void> {
  const changes = useDesk.getState().unsaved;
  if (Object.keys(changes).length === 0) return;
  const isSaved = await send({ type: 'change-settings', changes });
  if (isSaved && useDesk.getState().unsaved === changes) useDesk.setState({ unsaved: {} });
}

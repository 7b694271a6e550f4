// @vitest-environment happy-dom
import { act, Profiler } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MAX_SPOKEN } from '../../shared/protocol/reducer.ts';
import { Lexicon } from '../dictionary/lexicon.tsx';
import { Glyphs } from '../glyphs/glyphs.tsx';
import { Transcript } from '../transcript/transcript.tsx';
import { receive } from './store.ts';
import { after, beginning, opening, saying } from './wall.fixture.ts';

const counts = vi.hoisted(() => ({ transcript: 0, glyphs: 0, lexicon: 0, signs: 0 }));

// Without its own memo, a sign is drawn exactly as often as whatever holds it.
vi.mock('../ink/sign.tsx', () => ({ Sign: () => void counts.signs++ }));

let root;

const send = (...events) =>
  act(() => {
    for (const event of events) receive({ type: 'event', sequence: 0, event });
    vi.advanceTimersToNextFrame();
  });

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.useFakeTimers({ now: 0 });
  receive({ type: 'state', sequence: 0, state: after(opening, beginning('1')) });
  vi.advanceTimersToNextFrame();
  const parts = { transcript: <Transcript />, glyphs: <Glyphs />, lexicon: <Lexicon /> };
  root = createRoot(document.body.appendChild(document.createElement('div')));
  act(() =>
    root.render(
      Object.entries(parts).map(([name, part]) => (
        <Profiler key={name} id={name} onRender={() => counts[name]++}>
          {part}
        </Profiler>
      )),
    ),
  );
  for (const name in counts) counts[name] = 0;
});

afterEach(() => {
  act(() => root.unmount());
  vi.useRealTimers();
});

test('a spoken English word redraws the transcript and nothing else', () => {
  send(saying('1', 'Listen. '));
  expect(counts).toEqual({ transcript: 1, glyphs: 0, lexicon: 0, signs: 0 });
});

test('a spoken word of the language redraws its mention, its cell and the strip, but no other cell', () => {
  send(saying('1', 'kili ', 'kili'));
  expect(document.querySelector('[data-lit]').dataset.word).toBe('kili');
  expect(counts).toMatchObject({ transcript: 1, lexicon: 1, signs: 2 + MAX_SPOKEN });
});

test('a thousand events within a frame are drawn once, and none is lost', () => {
  send(...Array.from({ length: 1000 }, () => saying('1', 'o')));
  expect(counts.transcript).toBe(1);
  expect(document.querySelector('.speech').textContent).toBe('o'.repeat(1000));
});

test('a closed wall sets no timer', () => {
  act(() => root.render(null));
  send({ type: 'presentation', presentation: { ...opening.presentation, state: 'closed' } });
  expect(vi.getTimerCount()).toBe(0);
});

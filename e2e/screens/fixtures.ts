import { test as base, type Page } from '@playwright/test';
import { BOUNDS } from '../../shared/language/bounds.ts';
import type { WallState } from '../../shared/protocol/wall.ts';
import { record, type Recording } from './recording.ts';
import { serve } from './serve.ts';

export { expect } from '@playwright/test';

export type Served = Awaited<ReturnType<typeof serve>>;

export const test = base.extend<{ view: Served }, { recording: Recording }>({
  recording: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => use(await record(8)),
    { scope: 'worker' },
  ],
  view: async ({ recording }, use) => {
    const view = await serve(recording);
    await use(view);
    await view.close();
  },
});

export const speaker = {
  id: 'long',
  speaker: 'Ilu',
  role: 'keeper',
  model: 'a-model:30b',
  mood: 'bold',
};

let shown = 0;

/** Puts a state on the wall, and waits until the page has drawn it. */
export async function show(page: Page, { wall }: Served, state: WallState) {
  // The page says which generation it has drawn, so a number of its own makes a receipt.
  const receipt = 9000 + ++shown;
  wall.reset({ ...state, generation: receipt });
  await page.locator(`[data-generation="${receipt}"]`).first().waitFor();
}

const longest = (word: string) => word.repeat(BOUNDS.wordLength).slice(0, BOUNDS.wordLength);

/** The same state with the dictionary as full as it may become, and words as long. */
export function crowded(state: WallState): WallState {
  const { words } = state.language;
  const more = Array.from({ length: BOUNDS.words.most - words.length }, (_, at) => {
    const word = words[at % words.length];
    const spelling = longest(word.spelling);
    return { ...word, id: `more-${at}`, spelling };
  });
  return { ...state, language: { ...state.language, words: [...words, ...more] } };
}

/** The same state with every word of the passage as long as a word may be. */
export function longWinded(state: WallState): WallState {
  const passage = state.language.passage.map((sentence) => ({
    ...sentence,
    words: sentence.words.map((word) => ({ ...word, text: longest(word.text) })),
  }));
  return { ...state, language: { ...state.language, passage } };
}

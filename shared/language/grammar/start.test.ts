import { expect, test } from 'vitest';
import { createRandom } from '../../random.ts';
import { setPuzzle, solvePuzzle } from '../puzzle.ts';
import { specify } from '../specification.ts';
import { languageFromWords } from '../start.ts';
import { renderPassage } from '../translation/passage.ts';
import { history } from './history.fixture.ts';
import { grammarFaults } from './upkeep.ts';

const listed = (text: string) =>
  languageFromWords(
    'the list',
    text.split(', ').map((entry) => {
      const [word = '', definition = ''] = entry.split('=');
      return { word, definition };
    }),
  );

const LISTS = {
  'one word': 'ba=stone',
  'only vowels': 'a=sun, i=rain, ou=to walk',
  'nothing that the passage needs': 'krast=anvil, blim=copper, strond=to weld, fenk=rusty',
  'some of it': 'mira=woman, tolu=bird, sek=to give, ano=small, ke=not, vi=in, luma=star, na=I',
};

test.each(Object.entries(LISTS))(
  'a list with %s gets a passage, a test and a future',
  (_, list) => {
    const first = listed(list);
    for (const { language } of [{ language: first }, ...history('list', 8, first, ['grammar'])]) {
      expect(grammarFaults(language)).toEqual([]);
      expect(renderPassage(language)).toHaveLength(10);
      expect(specify(language, 'grammar')).not.toMatch(/undefined|``/);
      const { text, choices } = setPuzzle(language, createRandom(`${language.generation}`));
      expect(new Set(choices).size).toBe(4);
      expect(solvePuzzle(language, text, choices, createRandom('')).reasoning).not.toContain(
        'guess',
      );
      expect(language.generation - language.lastChanged.grammar).toBeLessThan(3);
    }
  },
);

test('a missing meaning is shown as a gap, a near one stands in, and a listed particle is used', () => {
  const passage = renderPassage(listed(LISTS['some of it'])).map(({ text }) => text);
  expect(passage[5]).toMatch(/^mira \[know\] ke \[face\]-\w+ \[it\]-\w+\.$/);
  expect(passage[6]).toMatch(/ luma\w+\?$/);
});

import { expect, test } from 'vitest';
import { opening } from '../wall/wall.fixture.ts';
import { milestones } from './milestones.ts';

const [word] = opening.language.words;

test('an ancestry keeps the changes of sound before those of shape, with the sign of the time', () => {
  const lineage = ['alasa', 'alasa', 'alasa', 'alara', 'alera', 'alera', 'era'].map(
    (spelling, generation) => ({
      generation,
      spelling,
      gloss: 'hunt',
      cause: '',
      glyph: generation < 3 ? [`M${generation} 0`] : undefined,
    }),
  );
  expect(milestones({ ...word, lineage }).map(({ spelling, glyph }) => [spelling, glyph])).toEqual([
    ['alasa', ['M0 0']],
    ['alara', ['M2 0']],
    ['era', word.glyph],
  ]);
});

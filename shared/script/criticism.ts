import type { Language } from '../language/language.ts';
import { counted } from '../language/prose.ts';
import type { Word } from '../language/word.ts';
import { firstGlyphOf } from './exemplar.ts';
import { readGlyph, sameGlyph } from './figure.ts';
import type { Glyph } from './glyph.ts';
import { crowding, inkOf } from './legibility.ts';
import { difference, pageOf } from './likeness.ts';
import { named, percent } from './phrasing.ts';
import { lagOf } from './reform.ts';
import { revised } from './revisions.ts';

interface Verdict {
  good: boolean;
  merits: string[];
  flaws: string[];
}

/** What can be measured of a new drawing against the one before it. Each finding carries a weight. */
function findings(language: Language, word: Word, before: Glyph, after: Glyph): [number, string][] {
  const found: [number, string][] = [];
  const [was, is] = [readGlyph(before), readGlyph(after)];
  const saved = before.length - after.length;
  if (saved > 0)
    found.push([2, `it takes ${counted(after.length, 'stroke')} where it took ${before.length}`]);
  if (saved < 0)
    found.push([
      -1,
      `it costs ${counted(-saved, 'more stroke')} every time ${named(word)} is written`,
    ]);

  const ink = inkOf(is) / inkOf(was) - 1;
  if (ink < -0.06) found.push([1, `the pen travels ${percent(-ink)} less`]);
  if (ink > 0.1) found.push([-1, `the pen travels ${percent(ink)} further`]);

  const crowded = crowding(is) - crowding(was);
  if (crowded < -12) found.push([1, 'there is more light between the strokes']);
  if (crowded > 16) found.push([-2, 'some of its lines now run too close together']);

  const [oldNeighbour, neighbour] = [before, after].map((glyph) =>
    pageOf(language.words).neighbourOf(glyph, word.id),
  );
  if (oldNeighbour && oldNeighbour !== neighbour)
    found.push([3, `it is no longer so easily taken for ${named(oldNeighbour)}`]);
  if (neighbour && neighbour !== oldNeighbour)
    found.push([-3, `a hasty reader could take it for ${named(neighbour)}`]);
  if (!neighbour && !oldNeighbour)
    found.push([0.5, `it resembles none of the other ${language.words.length - 1} signs`]);

  const moved = difference(before, after);
  if (moved < 0.3) found.push([1, `anyone who knows the old ${named(word)} will still read it`]);
  if (moved > 0.6)
    found.push([-1, `${percent(moved)} of the ink has moved, so it must be learnt again`]);

  const [strayed, strays] = [before, after].map((glyph) => difference(firstGlyphOf(word), glyph));
  if ((strays ?? 0) < (strayed ?? 0) - 0.1)
    found.push([1, `it comes closer to the first sign for “${word.glosses[0]}”`]);

  const { hand } = language.script;
  const inHand = lagOf(word, hand).length > 0 && revised(language, word, {})?.glyph;
  if (inHand && difference(after, inHand) < difference(before, inHand) - 0.02) {
    found.push([4, 'it now belongs on the same page as its neighbours']);
  }
  return found;
}

/** The built-in critic's view of a drawing. Merits and flaws come weightiest first. */
export function judgeGlyph(
  language: Language,
  wordId: string,
  before: Glyph,
  after: Glyph,
): Verdict {
  const word = language.words.find(({ id }) => id === wordId);
  if (!word || sameGlyph(before, after))
    return { good: false, merits: [], flaws: ['nothing has changed'] };
  const found = findings(language, word, before, after).sort(
    (a, b) => Math.abs(b[0]) - Math.abs(a[0]),
  );
  const good = found.reduce((sum, [weight]) => sum + weight, 0) >= 1;
  const flaws = found.filter(([weight]) => weight < 0).map(([, clause]) => clause);
  return {
    good,
    merits: found.filter(([weight]) => weight > 0).map(([, clause]) => clause),
    flaws: good || flaws.length > 0 ? flaws : ['it is different without being quicker or clearer'],
  };
}

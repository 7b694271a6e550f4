import type { Suggestion } from '../language/change.ts';
import type { Language } from '../language/language.ts';
import { counted } from '../language/prose.ts';
import type { Word } from '../language/word.ts';
import { byId } from '../language/words/lexicon.ts';
import type { Random } from '../random.ts';
import { judgeGlyph } from './criticism.ts';
import { pageOf } from './likeness.ts';
import { named } from './phrasing.ts';
import { reviseGlyph } from './redrawing.ts';
import { usesOf } from './reform.ts';
import type { ScriptChange } from './script.ts';

/** How many words are looked at for a glyph worth discussing. */
const LOOKED_AT = 8;

/** Why this glyph should be discussed at all. */
function complaintAbout(language: Language, word: Word): string {
  const neighbour = pageOf(language.words).neighbourOf(word.glyph, word.id);
  if (neighbour) return `a hasty reader takes ${named(word)} for ${named(neighbour)}`;
  const uses = usesOf(language, word);
  if (word.glyph.length > 3)
    return `${named(word)} takes ${counted(word.glyph.length, 'stroke')} to write`;
  return uses > 5
    ? `${named(word)} has been used ${uses} times, and a sign wears with use`
    : `${named(word)} is seldom written, so few readers will mind`;
}

/** Changes to single glyphs: those of misread words first, then by lot, weighted by use and strokes. */
export function* suggestRedrawings(
  language: Language,
  random: Random,
  misread: readonly Word[],
): Generator<Suggestion<ScriptChange>> {
  const { words } = language;
  const seen = new Set<string>();
  const toil = (word: Word): number => Math.sqrt(1 + usesOf(language, word)) * word.glyph.length;
  const byLot = (): Word => random.weighted([random.pick(words), random.pick(words)], toil);
  for (let looked = 0; looked < LOOKED_AT; looked++) {
    const word = byId(words).get(looked === 0 ? (misread[0]?.id ?? '') : '') ?? byLot();
    if (seen.has(word.id)) continue;
    seen.add(word.id);
    const sketch = reviseGlyph(language, word.id, word.glyph, random);
    if (!sketch) continue;
    const { merits, flaws } = judgeGlyph(language, word.id, word.glyph, sketch.glyph);
    yield {
      change: { kind: 'redraw', wordId: word.id, glyph: sketch.glyph },
      name: `a new sign for ${named(word)}`,
      merits: [complaintAbout(language, word), ...merits.slice(0, 2)],
      drawbacks: [
        ...flaws.slice(0, 1),
        `the sign for ${named(word)} would have to be learnt again`,
      ],
    };
  }
}

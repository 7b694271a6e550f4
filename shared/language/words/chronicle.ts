import { withMoment } from '../../thinning.ts';
import type { Effect } from '../change.ts';
import type { Language } from '../language.ts';
import { spell } from '../sounds/spelling.ts';
import type { Stage, Word } from '../word.ts';
import { clipText } from './glosses.ts';
import { byId } from './lexicon.ts';

const MAX_STAGES = 7;
const MAX_CAUSE = 240;

function effectsOn(old: Word, word: Word): Effect[] {
  const [wordId, before, after] = [word.id, spell(old.form), spell(word.form)];
  const effects: Effect[] = [];
  if (before !== after) effects.push({ wordId, kind: 'form', before, after });
  if (old.definition !== word.definition || old.glosses[0] !== word.glosses[0]) {
    effects.push({ wordId, kind: 'meaning', before: old.glosses[0], after: word.glosses[0] });
  }
  if (old.glyph !== word.glyph) effects.push({ wordId, kind: 'glyph', before, after });
  return effects;
}

/** A generation leaves one stage, however many of its changes reach the word. */
function withStage(word: Word, redrawn: boolean, generation: number, cause: string): Word {
  const [first, ...later] = word.lineage;
  const sameGeneration = later.find((stage) => stage.generation === generation);
  const stage: Stage = {
    generation,
    spelling: spell(word.form),
    gloss: word.glosses[0],
    ...(redrawn || sameGeneration?.glyph ? { glyph: word.glyph } : {}),
    cause: clipText(sameGeneration ? `${sameGeneration.cause}; ${cause}` : cause, MAX_CAUSE),
  };
  const kept = withMoment([first, ...later], stage, MAX_STAGES).filter((each) => each !== first);
  // A glyph whose stage is thinned away is still the glyph of the stage after it.
  const dropped = later.find((each) => each !== sameGeneration && !kept.includes(each));
  const heir = dropped?.glyph && kept.find((each) => each.generation > dropped.generation);
  return {
    ...word,
    lineage: [
      first,
      ...kept.map((each) =>
        each === heir && !each.glyph ? { ...each, glyph: dropped?.glyph } : each,
      ),
    ],
  };
}

/** Finds what a change did to each word, and writes it into the word's lineage and usage. */
export function chronicle(
  before: Language,
  after: Language,
  causeOf: (wordId: string) => string,
): { language: Language; effects: Effect[] } {
  if (before.words === after.words) return { language: after, effects: [] };
  const { generation } = after;
  const effects: Effect[] = [];
  const words = after.words.map((word, at) => {
    const opposite = before.words[at];
    const old = opposite?.id === word.id ? opposite : byId(before.words).get(word.id);
    if (old === word) return word;
    if (!old) {
      effects.push({ wordId: word.id, kind: 'born', before: '', after: spell(word.form) });
      return word;
    }
    const own = effectsOn(old, word);
    effects.push(...own);
    return own.length > 0
      ? withStage(word, old.glyph !== word.glyph, generation, causeOf(word.id))
      : word;
  });
  const born = effects.filter(({ kind }) => kind === 'born').map(({ wordId }) => wordId);
  const anyGone = words.length < before.words.length + born.length;
  const gone = anyGone ? before.words.filter(({ id }) => !byId(words).has(id)) : [];
  const usage = born.length + gone.length > 0 ? { ...after.usage } : after.usage;
  for (const id of born) usage[id] = { count: 0, last: generation };
  for (const { id, form } of gone) {
    effects.push({ wordId: id, kind: 'retired', before: spell(form), after: '' });
    Reflect.deleteProperty(usage, id);
  }
  return { language: { ...after, words, usage }, effects };
}

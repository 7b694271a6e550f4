import { mostChanged } from '../bounds.ts';
import type { Attempt, ChangeContext, ChangeRecord, SoundLawChange } from '../change.ts';
import { affixForms, soundShifted } from '../grammar/upkeep.ts';
import type { Language } from '../language.ts';
import { cite } from '../prose.ts';
import type { Form, Word } from '../word.ts';
import { clipText } from '../words/glosses.ts';
import { clashesIn, reinforce } from '../words/homophones.ts';
import { timesSpoken } from '../words/lexicon.ts';
import { awkwardness } from './clusters.ts';
import { isVowel } from './features.ts';
import { type Law, readLaw, shiftOf } from './law.ts';
import { nameLaw } from './law-names.ts';
import { phonologyAfter, withAffixes } from './phonology-after.ts';
import { remembered } from './recent-shifts.ts';
import { printRule, RuleError } from './rule-syntax.ts';
import { spell } from './spelling.ts';
import { drifted, tasteOf } from './taste.ts';

const MAX_SUMMARY = 200;
const LAWS_REMEMBERED = 6;

/** A word that a law reaches, and its new form. */
export interface Move {
  word: Word;
  form: Form;
}

export function movesOf(words: readonly Word[], law: Law): Move[] {
  const shift = shiftOf(law);
  const moves: Move[] = [];
  for (const word of words) {
    const form = shift(word.form);
    if (form !== word.form) moves.push({ word, form });
  }
  return moves;
}

/** How many words one law may leave in need of repair. */
export function mostClashes(wordCount: number): number {
  return 2 + Math.floor(wordCount / 150);
}

/** Why a law may not make these moves, or null. */
export function objectionToMoves(moves: readonly Move[], wordCount: number): string | null {
  if (moves.length === 0) return 'No word has those sounds in that place.';
  if (moves.length > mostChanged(wordCount)) {
    return `It would change ${moves.length} of ${wordCount} words, and a generation may change only ${mostChanged(wordCount)}. Give it a narrower environment.`;
  }
  for (const { word, form } of moves) {
    const fault = awkwardness(form);
    if (!fault) continue;
    // A word from the artist's list may be hard to say already; it must only get no harder.
    const excused = awkwardness(word.form) && form.length <= word.form.length && form.some(isVowel);
    if (!excused) {
      return `${cite(word)} would ${fault}, which nobody could say with ease.`;
    }
  }
  return null;
}

function examplesOf(language: Language, moves: readonly Move[]): ChangeRecord['examples'] {
  return moves
    .toSorted((a, b) => timesSpoken(language, b.word) - timesSpoken(language, a.word))
    .slice(0, 3)
    .map(({ word, form }) => ({
      before: spell(word.form),
      after: spell(form),
      english: word.glosses[0],
    }));
}

function enact(language: Language, law: Law, summary: string, context: ChangeContext): Attempt {
  const moves = movesOf(language.words, law);
  const objection = objectionToMoves(moves, language.words.length);
  if (objection) return { summary, refusal: objection };

  const forms = new Map(moves.map(({ word, form }) => [word.id, form]));
  const moved = (): Word[] =>
    language.words.map((word) => {
      const form = forms.get(word.id);
      return form ? { ...word, form } : word;
    });
  const shifted = moved();
  const shift = shiftOf(law);
  const { generation } = language;
  const phonology = {
    ...phonologyAfter(language, shifted, shift),
    taste: drifted(tasteOf(language, context.random), generation, context.random),
    laws: [...language.phonology.laws, { generation, summary }].slice(-LAWS_REMEMBERED),
    shifts: remembered(language, law),
  };

  const clashes = clashesIn(language, shifted);
  const causes = new Map<string, string>();
  const repairs: ChangeRecord['examples'] = [];
  const taken = new Set(clashes.length > 0 ? shifted.map(({ form }) => spell(form)) : []);
  const isFree = (spelling: string): boolean => !taken.has(spelling) && !context.isBanned(spelling);
  for (const { keeper, yielder } of clashes) {
    const fix =
      clashes.length <= mostClashes(shifted.length) &&
      reinforce(yielder, shifted, phonology, isFree);
    const [own, other] = [yielder.glosses[0], keeper.glosses[0]];
    if (!fix) {
      const more = clashes.length > 1 ? `, and so would ${clashes.length - 1} more pairs` : '';
      return { summary, refusal: `The words for ${own} and ${other} would sound the same${more}.` };
    }
    const remedy = `joined with “${fix.helper.glosses[0]}” to stay apart from “${other}”`;
    const before = language.words.find(({ id }) => id === yielder.id)?.form ?? [];
    repairs.push({ before: spell(before), after: spell(fix.form), english: `${own}, ${remedy}` });
    causes.set(yielder.id, remedy);
    forms.set(yielder.id, fix.form);
    taken.add(spell(fix.form));
  }

  const after = { ...language, words: clashes.length > 0 ? moved() : shifted, phonology };
  const grammar = soundShifted(language, after, shift);
  const regular = examplesOf(
    language,
    moves.filter(({ word }) => !causes.has(word.id)),
  );
  return {
    summary,
    language: { ...after, grammar, phonology: withAffixes(phonology, affixForms(grammar)) },
    examples: [...regular.slice(0, repairs.length > 0 ? 2 : 3), ...repairs].slice(0, 3),
    rule: law.map(printRule).join('\n'),
    causes,
  };
}

export function applyLaw(
  language: Language,
  change: SoundLawChange,
  context: ChangeContext,
): Attempt {
  let summary = 'a new sound law is made';
  try {
    const law = readLaw(language.phonology, change.rule);
    summary = clipText(nameLaw(law, language.phonology), MAX_SUMMARY);
    return enact(language, law, summary, context);
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    return { summary, refusal: `The law cannot be read. ${error.message}` };
  }
}

import type { Agenda } from '../../../../shared/language/agenda.ts';
import type { Effect } from '../../../../shared/language/change.ts';
import type { Language } from '../../../../shared/language/language.ts';
import type { Layer } from '../../../../shared/language/layers.ts';
import { spell } from '../../../../shared/language/sounds/spelling.ts';
import type { Word } from '../../../../shared/language/word.ts';
import type { Random } from '../../../../shared/random.ts';
import type { Facts } from '../pen.ts';
import { asClause, cited, counted, quoted } from '../prose.ts';

export type Option = Agenda<Layer>['options'][number];

export function timesSpoken(language: Language, wordId: string): number {
  return language.usage[wordId]?.count ?? 0;
}

/** What can truly be said of one word. */
export function wordFacts(language: Language, word: Word): Facts {
  const [first] = word.lineage;
  const spelling = spell(word.form);
  const age = language.generation - first.generation;
  const spoken = timesSpoken(language, word.id);
  return {
    word: cited(spelling),
    means: quoted(word.glosses[0]),
    first: first.spelling === spelling ? undefined : cited(first.spelling),
    age: age >= 2 ? counted(age, 'generation') : undefined,
    times: spoken >= 3 ? counted(spoken, 'time') : undefined,
  };
}

/** A word that has come a long way and kept its meaning: the reformers' favourite witness. */
export function travellerFacts(language: Language, random: Random): Facts {
  const word = Array.from({ length: 12 }, () => random.pick(language.words)).find(
    ({ form, glosses, lineage: [first] }) =>
      first.spelling !== spell(form) && first.gloss === glosses[0],
  );
  if (!word) return {};
  const { word: now, first: once, means: still } = wordFacts(language, word);
  return { now, once, still };
}

function effectFacts(language: Language, effect: Effect | undefined): Facts {
  if (!effect) return {};
  const { kind, before, after, wordId } = effect;
  if (kind === 'born') return { ifBorn: '', coined: cited(after) };
  const word = language.words.find(({ id }) => id === wordId);
  const known = word ? wordFacts(language, word) : {};
  if (kind === 'form') return { ...known, old: cited(before), new: cited(after) };
  if (kind === 'meaning') return { ...known, ifShifted: '', sense: quoted(after) };
  return kind === 'retired' ? { ...known, ifRetired: '' } : known;
}

/** What an option would do. Each `witness` number puts a different word or sentence forward. */
export function optionFacts(language: Language, option: Option, witness: number): Facts {
  const { summary, examples, effects, layer } = option.preview;
  const example = examples[witness % Math.max(1, examples.length)];
  const told = layer === 'dictionary' ? effects.slice(0, 1) : effects;
  const changed = effects.filter(({ kind }) => kind === 'form').length;
  const isSentence = layer === 'grammar' && example && example.before !== example.after;
  return {
    name: option.name,
    summary: asClause(summary),
    origin: language.origin.name,
    count: changed >= 2 ? counted(changed, 'word') : undefined,
    spared: changed >= 1 ? counted(language.words.length - changed, 'word') : undefined,
    lexicon: counted(language.words.length, 'word'),
    ...effectFacts(language, told[witness % Math.max(1, told.length)]),
    ...(isSentence && {
      before: cited(example.before),
      after: cited(example.after),
      english: quoted(example.english),
    }),
  };
}

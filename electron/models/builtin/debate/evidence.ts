import type { Agenda } from '../../../../shared/language/agenda.ts';
import type { Effect } from '../../../../shared/language/change.ts';
import { sensesOf } from '../../../../shared/language/grammar/roles.ts';
import type { Language } from '../../../../shared/language/language.ts';
import type { Layer } from '../../../../shared/language/layers.ts';
import { cite, listOf } from '../../../../shared/language/prose.ts';
import { spell } from '../../../../shared/language/sounds/spelling.ts';
import type { Word } from '../../../../shared/language/word.ts';
import { byId, timesSpoken } from '../../../../shared/language/words/lexicon.ts';
import { type Facts, when } from '../pen.ts';
import { asClause, cited, counted, quoted } from '../prose.ts';

export type Option = Agenda<Layer>['options'][number];

/** What can truly be said of one word. `{noun}`, `{verb}` or `{adjective}` puts it in a sentence. */
export function wordFacts(language: Language, word: Word): Facts {
  const [first] = word.lineage;
  const spelling = spell(word.form);
  const age = language.generation - first.generation;
  const spoken = timesSpoken(language, word);
  const { main, as } = sensesOf(word);
  return {
    word: cited(spelling),
    means: quoted(word.glosses[0]),
    first: first.spelling === spelling ? undefined : cited(first.spelling),
    age: age >= 2 ? counted(age, 'generation') : undefined,
    times: spoken >= 3 ? counted(spoken, 'time') : undefined,
    // A word such as "until" is a noun only for want of anything better.
    ...(word.class !== 'relation' && { [main]: as[main] }),
  };
}

function birthFacts({ outcome }: Option, wordId: string): Facts {
  const words = byId(outcome.words);
  const word = words.get(wordId);
  if (!word) return {};
  const { word: coined = '', means = '', noun, verb, adjective } = wordFacts(outcome, word);
  const parts = word.parts.flatMap((id) => words.get(id) ?? []).map(cite);
  return {
    ...{ coined, means, noun, verb, adjective, ifBorn: '', ifRoot: when(parts.length === 0) },
    parts: parts.length > 1 ? listOf(parts) : undefined,
    parent: parts.length === 1 ? parts[0] : undefined,
    summary: `we say ${coined} for ${means}`,
  };
}

function effectFacts(language: Language, option: Option, effect: Effect | undefined): Facts {
  if (!effect) return {};
  const { kind, before, after, wordId } = effect;
  if (kind === 'born') return birthFacts(option, wordId);
  const found = byId(language.words).get(wordId);
  const known = found ? wordFacts(language, found) : {};
  const { word = '', means = '' } = known;
  if (kind === 'form') return { ...known, old: cited(before), new: cited(after) };
  if (kind === 'glyph') return known;
  // The word's old meaning would make nonsense of an example.
  const named = { ...known, noun: undefined, verb: undefined, adjective: undefined };
  if (kind === 'retired') {
    return { ...named, ifRetired: '', summary: `we let go of ${word}, our word for ${means}` };
  }
  const sense = quoted(after);
  return {
    ...named,
    ifShifted: '',
    sense,
    summary: `${word} stops meaning ${means} and means ${sense}`,
  };
}

/** A word that a visitor can picture makes a better witness than a particle. */
function witnessAmong(
  language: Language,
  effects: readonly Effect[],
  named?: string,
): Effect | undefined {
  const isVivid = ({ wordId }: Effect): boolean => {
    const word = byId(language.words).get(wordId);
    return word !== undefined && ['noun', 'verb', 'adjective'].includes(sensesOf(word).main);
  };
  return (
    effects.find(({ before }) => cited(before) === named) ?? effects.find(isVivid) ?? effects[0]
  );
}

/** What an option would do, shown on the word `named` if it reaches that one. */
export function optionFacts(language: Language, option: Option, named?: string): Facts {
  const { summary, examples, effects, layer } = option.preview;
  const changed = effects.filter(({ kind }) => kind === 'form').length;
  const example = examples.find(({ before, after }) => before !== after);
  const isSpreading = option.name.startsWith('the spread of ');
  const isSign = option.change.kind === 'redraw';
  const witness = layer === 'dictionary' ? effects[0] : witnessAmong(language, effects, named);
  return {
    name: option.name.replace('the spread of ', ''),
    summary: asClause(summary),
    ...{ ifSign: when(isSign), ifRule: when(!isSign) },
    ...{ ifSpreading: when(isSpreading), ifFresh: when(!isSpreading && !isSign) },
    count: changed >= 2 ? counted(changed, 'word') : undefined,
    spared: changed >= 1 ? counted(language.words.length - changed, 'word') : undefined,
    ...(layer !== 'grammar' && effectFacts(language, option, witness)),
    ...(layer === 'grammar' &&
      example && {
        before: cited(example.before),
        after: cited(example.after),
        english: quoted(example.english.replace(/[“”]/g, '')),
      }),
  };
}

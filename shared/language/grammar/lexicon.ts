import type { Language } from '../language.ts';
import { memo } from '../memo.ts';
import { keyOf, type Roots } from '../morphology/analyse.ts';
import type { Inflector, Morphology } from '../morphology/morphology.ts';
import { obeys, type Phonology, repair } from '../sounds/phonology.ts';
import { spell } from '../sounds/spelling.ts';
import type { Form, Word } from '../word.ts';
import { byId as wordsById } from '../words/lexicon.ts';
import { type Feature, hostOf } from './features.ts';
import { gap, insideGap, isGap } from './meaning.ts';
import { englishRoles, headword, type Senses, sensesOf } from './roles.ts';

/** As much of a language as it takes to speak it. */
export type Speech = Pick<Language, 'words' | 'phonology' | 'grammar'>;

export interface Lexicon extends Roots {
  withId(id: string): Word | undefined;
  withForm(form: Form): readonly Word[];
  /** The word whose own gloss this is, or else the oldest that lists it. */
  meaning(english: string): Word | undefined;
  /** That word's id, or a gap. */
  idOf(english: string): string;
  /** The spelling of a word, or the gap itself. */
  spelling(id: string): string;
  gloss(id: string): string;
  /** Undefined for a gap about which nothing is known. */
  senses(id: string): Senses | undefined;
}

const headwordsOf = memo((glosses: Word['glosses']): string[] => glosses.map(headword));
const lastingKeyOf = memo(keyOf);
const NONE: readonly Word[] = [];

function sensesOfGap(id: string): Senses | undefined {
  const roles = englishRoles(insideGap(id));
  const main = roles[0];
  return main && { main, as: Object.fromEntries(roles.map((role) => [role, id])) };
}

/** The latest index of meanings. A sound law changes no gloss, so its words can share the last. */
let latest = { glosses: [] as readonly Word['glosses'][], index: new Map<string, number>() };

/** For each English headword, the place of its word in the list. */
function indexMeanings(words: readonly Word[]): ReadonlyMap<string, number> {
  const kept = latest.glosses.every((glosses, at) => glosses === words[at]?.glosses);
  if (kept && latest.glosses.length === words.length) return latest.index;
  const index = new Map<string, number>();
  for (const [place, { glosses }] of words.entries()) {
    for (const [at, gloss] of headwordsOf(glosses).entries()) {
      if (at === 0 || !index.has(gloss)) index.set(gloss, place);
    }
  }
  latest = { glosses: words.map(({ glosses }) => glosses), index };
  return index;
}

export const lexiconOf = memo((words: readonly Word[]): Lexicon => {
  const byId = wordsById(words);
  const meanings = indexMeanings(words);
  const byKey = new Map<string, readonly Word[]>();
  for (const word of words) {
    const key = lastingKeyOf(word.form);
    byKey.set(key, byKey.get(key)?.concat(word) ?? [word]);
  }
  const meaning = (english: string): Word | undefined => {
    const place = meanings.get(english);
    return place === undefined ? undefined : words[place];
  };
  return {
    withId: (id) => byId.get(id),
    withKey: (key) => byKey.get(key) ?? NONE,
    withForm: (form) => byKey.get(keyOf(form)) ?? NONE,
    meaning,
    idOf: (english) => meaning(english)?.id ?? gap(english),
    spelling(id) {
      const word = byId.get(id);
      return word ? spell(word.form) : id;
    },
    gloss: (id) => byId.get(id)?.glosses[0] ?? id,
    senses(id) {
      const word = byId.get(id);
      if (word) return sensesOf(word);
      return isGap(id) ? sensesOfGap(id) : undefined;
    },
  };
});

const MAX_SAMPLE = 150;

/** The oldest words of the kind that takes this feature. */
export function wordsTaking({ words }: Speech, feature: Feature): Word[] {
  const host = hostOf(feature);
  return words.filter((word) => sensesOf(word).main === host).slice(0, MAX_SAMPLE);
}

const inflectors = memo((morphology: Morphology) =>
  memo((phonology: Phonology): Inflector => ({
    morphology,
    vowels: phonology.vowels,
    allows: (form) => obeys(phonology, form),
    mend: (form) => repair(phonology, form),
  })),
);

/** The same one for as long as it can be, since what it has made and taken apart is kept by it. */
export function inflectorOf({ grammar, phonology }: Speech): Inflector {
  return inflectors(grammar.morphology)(phonology);
}

/** The word whose gloss this is, or else the oldest that covers the meaning. */
export function wordMeaning(words: readonly Word[], gloss: string): Word | undefined {
  return lexiconOf(words).meaning(gloss.toLowerCase());
}

import type { Language } from '../language.ts';
import { memo } from '../memo.ts';
import type { Roots } from '../morphology/analyse.ts';
import type { Inflector, Morphology } from '../morphology/morphology.ts';
import { obeys, type Phonology, repair } from '../sounds/phonology.ts';
import { spell } from '../sounds/spelling.ts';
import type { Form, Word } from '../word.ts';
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
const keyOf = memo((form: Form): string => form.join(''));

function sensesOfGap(id: string): Senses | undefined {
  const roles = englishRoles(insideGap(id));
  const main = roles[0];
  return main && { main, as: Object.fromEntries(roles.map((role) => [role, id])) };
}

export const lexiconOf = memo((words: readonly Word[]): Lexicon => {
  const byId = new Map<string, Word>();
  const byForm = new Map<string, Word[]>();
  const byEnglish = new Map<string, Word>();
  for (const word of words) {
    byId.set(word.id, word);
    const key = keyOf(word.form);
    byForm.set(key, [...(byForm.get(key) ?? []), word]);
    headwordsOf(word.glosses).forEach((gloss, at) => {
      if (at === 0 || !byEnglish.has(gloss)) byEnglish.set(gloss, word);
    });
  }
  return {
    withId: (id) => byId.get(id),
    withForm: (form) => byForm.get(form.join('')) ?? [],
    meaning: (english) => byEnglish.get(english),
    idOf: (english) => byEnglish.get(english)?.id ?? gap(english),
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

/** The same one for as long as it can be, since it keeps the forms that it has made. */
export function inflectorOf({ grammar, phonology }: Speech): Inflector {
  return inflectors(grammar.morphology)(phonology);
}

import { memo } from '../memo.ts';
import { type Case, CASES, FACTS, type Feature, MOODS, VERB_FEATURES } from './features.ts';
import {
  type ClauseOrder,
  type Grammar,
  inflectionOf,
  markerCount,
  objectFirst,
  type Particle,
  particlesOf,
  type Side,
} from './grammar.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import { type Clause, isSingleWord, type Phrase } from './meaning.ts';

// The rules that speaking and understanding share: what stands where, and what is left unsaid.

export type Slot =
  Particle | 'head' | 'modifiers' | 'possessor' | 'modal' | 'subject' | 'object' | 'obliques';

export interface Layouts {
  phrase: readonly Slot[];
  clause: readonly Slot[];
  modalClause: readonly Slot[];
}

/** How many of the subject, the verb and the object come before a phrase such as "in the house". */
export const OBLIQUES_AT: Readonly<Record<ClauseOrder, number>> = {
  ...{ SVO: 3, VSO: 3, VOS: 3, OVS: 3 },
  ...{ SOV: 1, OSV: 2 },
};

function beside(inner: readonly Slot[], slot: Slot, side: Side): Slot[] {
  return side === 'before' ? [slot, ...inner] : [...inner, slot];
}

export const layoutsOf = memo((grammar: Grammar): Layouts => {
  const wrap = (
    inner: readonly Slot[],
    features: readonly Feature[],
    [before, after]: readonly Particle['place'][] = ['before', 'after'],
  ): readonly Slot[] =>
    features
      .flatMap((feature) => particlesOf(grammar, feature))
      .filter(({ place }) => place === before || place === after)
      .reduce(
        (slots, particle) =>
          beside(slots, particle, particle.place === before ? 'before' : 'after'),
        inner,
      );

  const modified = beside(['head'], 'modifiers', grammar.modifiers);
  const predicate = beside(modified, 'possessor', grammar.possessor);
  const onFinite = VERB_FEATURES.filter((feature) => feature !== 'predicate');
  const modal = wrap(['modal'], onFinite);

  const clause = (verb: readonly Slot[]): readonly Slot[] => {
    const parts = Array.from(grammar.clauseOrder, (letter): readonly Slot[] =>
      letter === 'V' ? wrap(verb, ['predicate']) : [letter === 'S' ? 'subject' : 'object'],
    );
    const slots = parts.toSpliced(OBLIQUES_AT[grammar.clauseOrder], 0, ['obliques']).flat();
    return wrap(slots, VERB_FEATURES, ['start', 'end']);
  };

  return {
    phrase: wrap(beside(wrap(modified, ['plural']), 'possessor', grammar.possessor), CASES),
    clause: clause(wrap(predicate, onFinite)),
    modalClause: clause(objectFirst(grammar) ? [...predicate, ...modal] : [...modal, ...predicate]),
  };
});

function personOf({ words }: Speech, subject: Phrase): 'p1' | 'p2' | 'p3' {
  const lexicon = lexiconOf(words);
  if (subject.joined) return 'p3';
  if (subject.head === lexicon.idOf('i')) return 'p1';
  return subject.head === lexicon.idOf('you') ? 'p2' : 'p3';
}

/** The mood that stands in for an auxiliary, once that has worn into an affix. */
export function moodOf({ words, grammar }: Speech, modal: string | undefined): Feature | undefined {
  return MOODS.find(
    (mood) =>
      modal === lexiconOf(words).idOf(FACTS[mood].sources[0]) && inflectionOf(grammar, mood),
  );
}

export function verbFeatures(speech: Speech, clause: Clause): Feature[] {
  const { subject, tense, negative, force } = clause;
  const mood = moodOf(speech, clause.modal);
  const features: Feature[] = mood ? [mood] : [];
  if (negative) features.push('negative');
  if (tense !== 'present') features.push(tense);
  if (force !== 'statement') features.push(force);
  if (force !== 'imperative' && subject) features.push(personOf(speech, subject), 'predicate');
  return features;
}

/** Where there is an ergative, it marks a subject that acts on an object, and no other. */
export function subjectCase(grammar: Grammar, { object }: Clause): 'ergative' | undefined {
  return object && markerCount(grammar, 'ergative') > 0 ? 'ergative' : undefined;
}

/** Whether the verb's own mark of "I" or "you" is left to stand for the pronoun. */
export function dropsSubject(speech: Speech, { subject, force }: Clause): boolean {
  if (!speech.grammar.dropsPronouns || !subject || force === 'imperative') return false;
  const person = personOf(speech, subject);
  return person !== 'p3' && isSingleWord(subject) && !!inflectionOf(speech.grammar, person);
}

export function nounFeatures({ plural }: Phrase, role: Case | undefined): Feature[] {
  return [...(plural ? (['plural'] as const) : []), ...(role ? [role] : [])];
}

/** Whether a sparing particle is left out beside this subject or owner. */
export function isSpared(speech: Speech, particle: Particle, beside: Phrase | undefined): boolean {
  if (!particle.sparing || !beside || !isSingleWord(beside)) return false;
  return particle.feature !== 'predicate' || personOf(speech, beside) !== 'p3';
}

/** The adposition that is also the verb and so is said once: mi tawa tomo, "I go to the house". */
export function doublesAsVerb({ wordIds }: Particle, { predicate, object }: Clause): boolean {
  return !object && wordIds.length === 1 && wordIds[0] === predicate.head;
}

/** "And" is not needed between objects that each begin with their particle. */
export function repeatsMarker({ particles }: Grammar, role: Case | undefined): boolean {
  return (
    role === 'accusative' &&
    particles.some(({ feature, place }) => feature === role && place === 'before')
  );
}

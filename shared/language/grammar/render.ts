import { type Case, FACTS, type Feature, featuresIn, MOODS } from './features.ts';
import { inflectionOf, objectFirst, type Particle, particlesOf } from './grammar.ts';
import {
  doublesAsVerb,
  dropsSubject,
  isSpared,
  layoutsOf,
  moodOf,
  nounFeatures,
  repeatsMarker,
  subjectCase,
  verbFeatures,
} from './layout.ts';
import { type Lexicon, lexiconOf, type Speech } from './lexicon.ts';
import { type Clause, isClause, type Meaning, type Phrase, wordsIn } from './meaning.ts';
import { type Said, sayWord } from './say-word.ts';

export { type Said, sayWord } from './say-word.ts';

/** A particle of several words is glossed word for word, and the last bears its label. */
function sayParticle(speech: Speech, { wordIds, feature }: Particle): Said[] {
  return wordIds.map((id, at) => {
    const said = sayWord(speech, id);
    return at === wordIds.length - 1
      ? { ...said, gloss: FACTS[feature].label, marks: feature }
      : said;
  });
}

function inOrder(speech: Speech, modifiers: Said[]): Said[] {
  return speech.grammar.modifiers === 'before' ? modifiers.toReversed() : modifiers;
}

/** `governor` is the clause whose verb may double as this phrase's adposition. */
export function sayPhrase(speech: Speech, phrase: Phrase, role?: Case, governor?: Clause): Said[] {
  const { grammar } = speech;
  const features = nounFeatures(phrase, role);
  const words = layoutsOf(grammar).phrase.flatMap((slot): Said[] => {
    if (slot === 'head') return [sayWord(speech, phrase.head, features, 'noun')];
    if (slot === 'modifiers') {
      const shared = grammar.concord ? features : [];
      return inOrder(
        speech,
        phrase.modifiers.map((id) => sayWord(speech, id, shared, 'adjective', phrase.head)),
      );
    }
    if (typeof slot === 'string') {
      return phrase.possessor ? sayPhrase(speech, phrase.possessor, 'genitive') : [];
    }
    const silent = isSpared(speech, slot, phrase) || (governor && doublesAsVerb(slot, governor));
    return features.includes(slot.feature) && !silent ? sayParticle(speech, slot) : [];
  });
  if (!phrase.joined) return words;

  const { conjunction, phrase: next } = phrase.joined;
  const implied =
    conjunction === lexiconOf(speech.words).idOf('and') && repeatsMarker(grammar, role);
  return [
    ...words,
    ...(implied ? [] : [sayWord(speech, conjunction)]),
    ...sayPhrase(speech, next, role, governor),
  ];
}

function sayClause(speech: Speech, clause: Clause): Said[] {
  const { subject, predicate, object, obliques } = clause;
  const features = verbFeatures(speech, clause);
  const modal = moodOf(speech, clause.modal) ? undefined : clause.modal;
  const layouts = layoutsOf(speech.grammar);
  const acts =
    object !== undefined || lexiconOf(speech.words).senses(predicate.head)?.main === 'preposition';
  return (modal === undefined ? layouts.clause : layouts.modalClause).flatMap((slot): Said[] => {
    switch (slot) {
      case 'subject':
        return subject && !dropsSubject(speech, clause)
          ? sayPhrase(speech, subject, subjectCase(speech.grammar, clause))
          : [];
      case 'object':
        return object ? sayPhrase(speech, object, 'accusative') : [];
      case 'obliques':
        return obliques.flatMap((each, at) =>
          sayPhrase(speech, each.phrase, each.case, at === 0 ? clause : undefined),
        );
      case 'modal':
        return modal === undefined ? [] : [sayWord(speech, modal, features, 'verb')];
      case 'head':
        return [
          sayWord(
            speech,
            predicate.head,
            modal === undefined ? features : [],
            acts ? 'verb' : undefined,
          ),
        ];
      case 'modifiers':
        return inOrder(
          speech,
          predicate.modifiers.map((id) => sayWord(speech, id)),
        );
      case 'possessor':
        return predicate.possessor ? sayPhrase(speech, predicate.possessor, 'genitive') : [];
      default:
        return features.includes(slot.feature) && !isSpared(speech, slot, subject)
          ? sayParticle(speech, slot)
          : [];
    }
  });
}

export function say(speech: Speech, meaning: Meaning): Said[] {
  return isClause(meaning) ? sayClause(speech, meaning) : sayPhrase(speech, meaning);
}

export function textOf(words: readonly Pick<Said, 'text'>[]): string {
  return words.map(({ text }) => text).join(' ');
}

export function glossLine(words: readonly Pick<Said, 'gloss'>[]): string {
  return words.map(({ gloss }) => gloss).join(' ');
}

export function closingMark(lexicon: Lexicon, meaning: Meaning): string {
  const asks = isClause(meaning) && meaning.force === 'question';
  return asks || wordsIn(meaning).includes(lexicon.idOf('what')) ? '?' : '.';
}

export function sentenceOf(speech: Speech, meaning: Meaning): string {
  return textOf(say(speech, meaning)) + closingMark(lexiconOf(speech.words), meaning);
}

/** A word with whatever marks these features, be it an inflection or a particle. */
export function markWord(speech: Speech, id: string, features: readonly Feature[]): string {
  const at = (...places: Particle['place'][]): Said[] =>
    places.flatMap((place) =>
      (place === 'after' || place === 'end' ? featuresIn(features) : featuresIn(features).reverse())
        .flatMap((feature) => particlesOf(speech.grammar, feature))
        .filter((particle) => particle.place === place)
        .flatMap((particle) => sayParticle(speech, particle)),
    );
  const lexicon = lexiconOf(speech.words);
  const auxiliaries = MOODS.filter(
    (mood) => features.includes(mood) && !inflectionOf(speech.grammar, mood),
  ).map((mood) => sayWord(speech, lexicon.idOf(FACTS[mood].sources[0]), features));
  const word = sayWord(speech, id, auxiliaries.length > 0 ? [] : features);
  const core = [...at('before'), auxiliaries[0] ?? word, ...at('after')];
  const rest = auxiliaries.length > 0 ? [word] : [];
  const verbs = objectFirst(speech.grammar) ? [...rest, ...core] : [...core, ...rest];
  return textOf([...at('start'), ...verbs, ...at('end')]);
}

import { inflectionsFor, isAffix } from '../morphology/morphology.ts';
import { inflectSign } from '../morphology/signs.ts';
import { agree, inflect } from '../morphology/word-form.ts';
import { spell } from '../sounds/spelling.ts';
import { type Case, FACTS, type Feature, featuresIn, labelsOf, MOODS } from './features.ts';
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
import { inflectorOf, type Lexicon, lexiconOf, type Speech } from './lexicon.ts';
import { type Clause, isClause, isGap, type Meaning, type Phrase, wordsIn } from './meaning.ts';
import type { Role } from './roles.ts';

/** One word of a sentence. */
export interface Said {
  /** A word's id, or a gap. */
  id: string;
  text: string;
  gloss: string;
  /** The features that its inflections mark. */
  marking: readonly Feature[];
  /** The feature that it marks as a particle. */
  marks?: Feature;
}

/** The word's English for the part that it plays here: ante is "different", but as a verb "change". */
function senseOf(lexicon: Lexicon, id: string, role: Role | undefined): string {
  const senses = role && !isGap(id) ? lexicon.senses(id) : undefined;
  return (role && senses?.main !== role && senses?.as[role]) || lexicon.gloss(id);
}

/**
 * Leipzig style: an affix is joined by a hyphen, ablaut by a backslash, a copy by a tilde, and
 * what cannot be cut apart by a full stop.
 */
export function glossOf(
  speech: Speech,
  id: string,
  features: readonly string[],
  role?: Role,
): string {
  const stem = senseOf(lexiconOf(speech.words), id, role).replace(/[\s-]+/g, '.');
  if (features.length === 0) return stem;
  const { morphology } = speech.grammar;
  return inflectionsFor(morphology, features).reduce((gloss, inflection, depth) => {
    const { process } = inflection;
    const label = labelsOf(inflection.features);
    const isIrregular = morphology.exceptions.some(
      ({ root, feature }) => root === id && feature === inflection.features.join(),
    );
    if (depth === 0 && isIrregular) return `${gloss}.${label}`;
    if (process.kind === 'prefix') return `${label}-${gloss}`;
    if (isAffix(process)) return `${gloss}-${label}`;
    return process.kind === 'ablaut' ? `${gloss}\\${label}` : `${label}~${gloss}`;
  }, stem);
}

/** With `agreeing`, the word takes its marking from that one. `role` only chooses its gloss. */
export function sayWord(
  speech: Speech,
  id: string,
  features: readonly string[] = [],
  role?: Role,
  agreeing?: string,
): Said {
  const { morphology } = speech.grammar;
  const lexicon = lexiconOf(speech.words);
  const inflections = features.length > 0 ? inflectionsFor(morphology, features) : [];
  const marking =
    inflections.length > 0 ? featuresIn(inflections.flatMap((each) => each.features)) : [];
  const gloss = glossOf(speech, id, marking, role);
  const word = lexicon.withId(id);
  if (!word) return { id, text: inflectSign(morphology, id, marking), gloss, marking };
  if (marking.length === 0) return { id, text: spell(word.form), gloss, marking };

  const inflector = inflectorOf(speech);
  const noun = lexicon.withId(agreeing ?? '');
  const form = noun
    ? agree(inflector, word, inflect(inflector, noun, marking))
    : inflect(inflector, word, marking);
  return { id, text: spell(form.sounds), gloss, marking };
}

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

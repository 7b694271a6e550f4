import { memo } from '../memo.ts';
import { inflectionsFor, type Inflector, isAffix } from '../morphology/morphology.ts';
import { boundedMemory, type Recall } from '../morphology/recall.ts';
import { inflectSign } from '../morphology/signs.ts';
import { agree, inflect } from '../morphology/word-form.ts';
import { spell } from '../sounds/spelling.ts';
import type { Word } from '../word.ts';
import { type Feature, featuresIn, labelsOf } from './features.ts';
import { inflectorOf, type Lexicon, lexiconOf, type Speech } from './lexicon.ts';
import { isGap } from './meaning.ts';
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
function glossOf(speech: Speech, id: string, features: readonly string[], role?: Role): string {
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

function voice(
  speech: Speech,
  id: string,
  features: readonly string[],
  role?: Role,
  agreeing?: string,
): Said {
  const { morphology } = speech.grammar;
  const lexicon = lexiconOf(speech.words);
  const inflections = features.length > 0 ? inflectionsFor(morphology, features) : [];
  const marking = featuresIn(inflections.flatMap((each) => each.features));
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

const MAX_REMEMBERED = 4000;
const memoryOf = memo<Inflector, Recall<{ word?: Word | undefined; said?: Said }>>(() =>
  boundedMemory(MAX_REMEMBERED),
);

/** With `agreeing`, the word takes its marking from that one. `role` only chooses its gloss. */
export function sayWord(
  speech: Speech,
  id: string,
  features: readonly string[] = [],
  role?: Role,
  agreeing?: string,
): Said {
  const word = lexiconOf(speech.words).withId(id);
  const last = memoryOf(inflectorOf(speech))(`${id} ${role ?? ''} ${features.join()}`, () => ({}));
  // The inflector outlasts changes to the dictionary, which may have given the word a new shape.
  if (!last.said || last.word !== word) {
    last.word = word;
    last.said = voice(speech, id, features, role, agreeing);
  }
  return last.said;
}

import fynotek from '../../../assets/languages/fynotek.json' with { type: 'json' };
import { FACTS, FEATURES, featuresIn, hostOf } from '../grammar/features.ts';
import { hear } from '../grammar/hear.ts';
import { lexiconOf, type Speech } from '../grammar/lexicon.ts';
import { markWord } from '../grammar/render.ts';
import { listOf } from '../prose.ts';
import { breach, type Description, describedInflector, descriptionSchema } from './description.ts';
import { clashIn, type Morphology } from './morphology.ts';
import { inflect } from './word-form.ts';

const BUNDLED = { fynotek };
const MAX_LETTERS = 100;
/** Stands in a table of forms for a feature that is not given. */
const NONE = '-';

/** A gloss's abbreviation will do for a feature's name: PST for past. */
const BY_LABEL = new Map(FEATURES.map((feature) => [FACTS[feature].label.toLowerCase(), feature]));

function readFeatures(morphology: Morphology, names: readonly string[]): string[] {
  const known = Object.values(morphology.categories).flat();
  const read = (name: string): string => {
    const plain = name.toLowerCase().replaceAll('-', '_');
    const feature = [plain, BY_LABEL.get(plain)].find((each) => known.includes(each ?? ''));
    if (feature !== undefined) return feature;
    const offered = listOf(known.map((each) => each.toUpperCase()));
    throw new RangeError(`There is no feature "${name}". The features are ${offered}.`);
  };
  const features = [...new Set(names.filter((name) => name !== NONE).map(read))];
  const category = clashIn(morphology, features);
  if (category === undefined) return features;
  const rivals = features.filter((each) => morphology.categories[category]?.includes(each));
  const named = listOf(rivals.map((each) => each.toUpperCase()));
  throw new RangeError(`${named} cannot go together: a word takes one ${category}.`);
}

/** A capital letter makes the word a proper noun, and is kept. */
function inflectDescribed(description: Description, word: string, names: string[]): string {
  const id = word.toLowerCase();
  const root = { id, form: Array.from(id), proper: id.charAt(0) !== word.charAt(0) };
  const cause = breach(description, root.form);
  if (cause) throw new RangeError(`${description.name} does not allow ${cause}, as in "${word}".`);
  const features = readFeatures(description.morphology, names);
  const text = inflect(describedInflector(description), root, features).sounds.join('');
  return root.proper ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}

/** By its spelling today, its spelling at birth, or its English. */
function findWord(speech: Speech, word: string): string {
  const lexicon = lexiconOf(speech.words);
  const plain = word.toLowerCase();
  const [heard] = hear(speech, plain);
  const id =
    (heard?.marking.length === 0 ? lexicon.withId(heard.id) : undefined) ??
    speech.words.find(({ lineage }) => lineage[0].spelling === plain) ??
    lexicon.meaning(plain);
  if (id) return id.id;
  throw new RangeError(
    heard && lexicon.withId(heard.id)
      ? `"${word}" is already inflected. Its root is "${lexicon.spelling(heard.id)}".`
      : `The language has no word "${word}". Give its spelling, its first spelling or its English.`,
  );
}

function inflectEvolved(speech: Speech, word: string, names: string[]): string {
  const id = findWord(speech, word);
  const features = featuresIn(readFeatures(speech.grammar.morphology, names));
  const [noun, verb] = ['noun', 'verb'].map((host) =>
    features.find((feature) => hostOf(feature) === host)?.toUpperCase(),
  );
  if (noun && verb) {
    throw new RangeError(`${noun} marks a noun and ${verb} a verb, so they cannot go together.`);
  }
  return markWord(speech, id, features);
}

/**
 * The word with these features, in a bundled language or an evolved one, where the particles that
 * mark them come too. Throws an error that says what could not be read.
 */
export function inflectWord(
  language: Speech | keyof typeof BUNDLED,
  word: string,
  features: string[],
): string {
  const text = word.trim().normalize('NFC');
  if (text === '') throw new RangeError('Give a word to inflect.');
  if (text.length > MAX_LETTERS) {
    throw new RangeError(`A word may have at most ${MAX_LETTERS} letters.`);
  }
  return typeof language === 'string'
    ? inflectDescribed(descriptionSchema.parse(BUNDLED[language]), text, features)
    : inflectEvolved(language, text, features);
}

import { memo } from '../memo.ts';
import { sameForm } from '../sounds/shape.ts';
import type { Form } from '../word.ts';
import { clashIn, type Inflector } from './morphology.ts';
import { undoProcess } from './processes.ts';
import { boundedMemory, type Recall } from './recall.ts';
import { inflect, lacks, type Root, sameWordForm, type WordForm } from './word-form.ts';

export const keyOf = (form: Form): string => form.join(' ');

export interface Roots {
  /** By the `keyOf` their form. */
  withKey(key: string): readonly Root[];
  withId(id: string): Root | undefined;
}

/** What might lie under some of a word's inflections: a stem, or the root of an irregular form. */
interface Guess {
  /** The `keyOf` the stem, or the id of the irregular root. */
  key: string;
  irregular: boolean;
  features: readonly string[];
}

const MAX_MORPHOLOGIES = 8;
const MAX_REMEMBERED = 2000;

/** Strips inflections from the outside in. It needs no lexicon, so it outlasts any change to one. */
function guessesAt(inflector: Inflector, sounds: Form): Guess[] {
  const { morphology } = inflector;
  const guesses: Guess[] = [];
  const strip = (stem: Form, depth: number, features: readonly string[]): void => {
    guesses.push({ key: keyOf(stem), irregular: false, features });
    for (const { root, feature, form } of morphology.exceptions) {
      const more = form && sameForm(form, stem) ? [...features, feature] : null;
      if (more && !clashIn(morphology, more)) {
        guesses.push({ key: root, irregular: true, features: more });
      }
    }
    for (let at = 0; at < depth; at++) {
      const inflection = morphology.inflections[at];
      const stems = inflection ? undoProcess(inflector, stem, inflection.process) : [];
      if (!inflection || stems.length === 0) continue;
      const more = [...features, ...inflection.features];
      if (features.length > 0 && clashIn(morphology, more)) continue;
      for (const inner of stems) strip(inner, at, more);
    }
  };
  strip(sounds, morphology.inflections.length, []);
  return guesses;
}

const memories = boundedMemory<Recall<Guess[]>>(MAX_MORPHOLOGIES);

/** By content, since most sound laws leave every affix as it was. */
const memoryOf = memo(({ morphology, vowels }: Inflector) =>
  memories(JSON.stringify([morphology, vowels]), () => boundedMemory(MAX_REMEMBERED)),
);

/** Every word form that sounds like this, the least marked first. Each guess is inflected to check it. */
export function analyse(inflector: Inflector, roots: Roots, sounds: Form): WordForm[] {
  const found: WordForm[] = [];
  const guesses = memoryOf(inflector)(keyOf(sounds), () => guessesAt(inflector, sounds));
  for (const { key, irregular, features } of guesses) {
    for (const root of irregular ? [roots.withId(key)] : roots.withKey(key)) {
      if (!root || features.some((each) => lacks(inflector.morphology, root, each))) continue;
      const form = inflect(inflector, root, features);
      if (sameForm(form.sounds, sounds) && !found.some((other) => sameWordForm(form, other))) {
        found.push(form);
      }
    }
  }
  return found.sort((a, b) => a.marking.length - b.marking.length);
}

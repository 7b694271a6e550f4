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
  /** The last root that it was tried on, and the word form if that was right. */
  tried: { root: Root; form: WordForm | null } | null;
}

const MAX_REMEMBERED = 4000;

/** Strips inflections from the outside in. It needs no lexicon, so it outlasts any change to one. */
function guessesAt(inflector: Inflector, sounds: Form): Guess[] {
  const { morphology } = inflector;
  const guesses: Guess[] = [];
  const strip = (stem: Form, depth: number, features: readonly string[]): void => {
    guesses.push({ key: keyOf(stem), irregular: false, features, tried: null });
    for (const { root, feature, form } of morphology.exceptions) {
      const more = form && sameForm(form, stem) ? [...features, feature] : null;
      if (more && !clashIn(morphology, more)) {
        guesses.push({ key: root, irregular: true, features: more, tried: null });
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

const memoryOf = memo<Inflector, Recall<Guess[]>>(() => boundedMemory(MAX_REMEMBERED));

function confirm(inflector: Inflector, root: Root, guess: Guess, sounds: Form): WordForm | null {
  const { morphology } = inflector;
  if (guess.tried?.root === root) return guess.tried.form;
  const isPossible = !guess.features.some((feature) => lacks(morphology, root, feature));
  const made = isPossible ? inflect(inflector, root, guess.features) : null;
  guess.tried = { root, form: made && sameForm(made.sounds, sounds) ? made : null };
  return guess.tried.form;
}

/** Every word form that sounds like this, the least marked first. Each guess is inflected to check it. */
export function analyse(inflector: Inflector, roots: Roots, sounds: Form): WordForm[] {
  const found: WordForm[] = [];
  for (const guess of memoryOf(inflector)(keyOf(sounds), () => guessesAt(inflector, sounds))) {
    for (const root of guess.irregular ? [roots.withId(guess.key)] : roots.withKey(guess.key)) {
      const form = root && confirm(inflector, root, guess, sounds);
      if (form && !found.some((other) => sameWordForm(form, other))) found.push(form);
    }
  }
  return found.sort((a, b) => a.marking.length - b.marking.length);
}

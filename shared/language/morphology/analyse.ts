import { memo } from '../memo.ts';
import { sameForm } from '../sounds/shape.ts';
import type { Form } from '../word.ts';
import { clashIn, type Inflector } from './morphology.ts';
import { undoProcess } from './processes.ts';
import { boundedMemory, type Recall } from './recall.ts';
import { inflect, lacks, type Root, sameWordForm, type WordForm } from './word-form.ts';

export interface Roots {
  withForm(form: Form): readonly Root[];
  withId(id: string): Root | undefined;
}

/** What might lie under some of a word's inflections: a stem, or the root of an irregular form. */
interface Guess {
  under: Form | string;
  features: readonly string[];
}

const MAX_REMEMBERED = 4000;

/** Strips inflections from the outside in. It needs no lexicon, so it outlasts any change to one. */
function guessesAt(inflector: Inflector, sounds: Form): Guess[] {
  const { morphology } = inflector;
  const guesses: Guess[] = [];
  const strip = (stem: Form, depth: number, features: readonly string[]): void => {
    guesses.push({ under: stem, features });
    for (const { root, feature, form } of morphology.exceptions) {
      if (form && sameForm(form, stem))
        guesses.push({ under: root, features: [...features, feature] });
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

/** Every word form that sounds like this, the least marked first. Each guess is inflected to check it. */
export function analyse(inflector: Inflector, roots: Roots, sounds: Form): WordForm[] {
  const { morphology } = inflector;
  const found: WordForm[] = [];
  const guesses = memoryOf(inflector)(sounds.join(' '), () => guessesAt(inflector, sounds));
  for (const { under, features } of guesses) {
    for (const root of typeof under === 'string' ? [roots.withId(under)] : roots.withForm(under)) {
      if (!root || features.some((feature) => lacks(morphology, root, feature))) continue;
      if (typeof under === 'string' && clashIn(morphology, features)) continue;
      const form = inflect(inflector, root, features);
      const isNew = found.every((other) => !sameWordForm(form, other));
      if (isNew && sameForm(form.sounds, sounds)) found.push(form);
    }
  }
  return found.sort((a, b) => a.marking.length - b.marking.length);
}

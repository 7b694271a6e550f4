import { sameForm } from '../sounds/shape.ts';
import type { Form } from '../word.ts';
import { clashIn, type Inflector } from './morphology.ts';
import { undoProcess } from './processes.ts';
import { inflect, lacks, type Root, sameWordForm, type WordForm } from './word-form.ts';

export interface Roots {
  withForm(form: Form): readonly Root[];
  withId(id: string): Root | undefined;
}

/**
 * Every word form that sounds like this, the least marked first. Inflections are stripped from
 * the outside in, and each root found underneath is inflected again to check it.
 */
export function analyse(inflector: Inflector, roots: Roots, sounds: Form): WordForm[] {
  const { inflections, exceptions } = inflector.morphology;
  const found: WordForm[] = [];

  const check = (root: Root | undefined, features: readonly string[]): void => {
    if (!root || (features.length > 1 && clashIn(inflector.morphology, features))) return;
    if (features.some((feature) => lacks(inflector.morphology, root, feature))) return;
    const form = inflect(inflector, root, features);
    const isNew = found.every((other) => !sameWordForm(form, other));
    if (isNew && sameForm(form.sounds, sounds)) found.push(form);
  };

  const strip = (stem: Form, depth: number, features: readonly string[]): void => {
    for (const root of roots.withForm(stem)) check(root, features);
    for (const { root, feature, form } of exceptions) {
      if (form && sameForm(form, stem)) check(roots.withId(root), [...features, feature]);
    }
    for (let at = 0; at < depth; at++) {
      const inflection = inflections[at];
      if (!inflection) continue;
      for (const inner of undoProcess(inflector, stem, inflection.process)) {
        strip(inner, at, [...features, ...inflection.features]);
      }
    }
  };

  strip(sounds, inflections.length, []);
  return found.sort((a, b) => a.marking.length - b.marking.length);
}

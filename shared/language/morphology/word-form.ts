import type { Form } from '../word.ts';
import { inflectionsFor, type Inflector } from './morphology.ts';
import { applyProcess } from './processes.ts';

export interface Root {
  readonly id: string;
  readonly form: Form;
  /** A name, whose own sounds never change. */
  readonly proper?: boolean;
}

export interface WordForm {
  readonly root: Root;
  /** Its features, in alphabetical order, whether or not they can be heard. */
  readonly marking: readonly string[];
  readonly sounds: Form;
}

/** Throws if the word never takes one of the features. */
export function inflect(inflector: Inflector, root: Root, features: readonly string[]): WordForm {
  const marking = Object.freeze([...new Set(features)].sort());
  const exceptions = inflector.morphology.exceptions.filter(
    (exception) =>
      exception.root === root.id && marking.includes(exception.feature) && !root.proper,
  );
  const lacking = exceptions.find((exception) => exception.form === null);
  if (lacking) throw new RangeError(`"${root.id}" has no ${lacking.feature} form.`);

  const sounds = inflectionsFor(inflector.morphology, marking).reduce((stem, inflection, depth) => {
    const irregular =
      depth === 0 && inflection.features.length === 1
        ? exceptions.find(({ feature }) => feature === inflection.features[0])?.form
        : undefined;
    return irregular && inflector.allows(irregular)
      ? irregular
      : applyProcess(inflector, stem, inflection.process, root.proper ?? false);
  }, root.form);
  return Object.freeze({ root, marking, sounds: Object.freeze([...sounds]) });
}

/** Gives a root the marking of another word. */
export function agree(inflector: Inflector, root: Root, controller: WordForm): WordForm {
  return inflect(inflector, root, controller.marking);
}

/** Forms that sound alike are still different if their roots or their markings are. */
export function sameWordForm(a: WordForm, b: WordForm): boolean {
  return (
    a.root.id === b.root.id &&
    Boolean(a.root.proper) === Boolean(b.root.proper) &&
    a.marking.join() === b.marking.join()
  );
}

import { memo } from '../memo.ts';
import type { Form } from '../word.ts';
import { type Inflection, inflectionsFor, type Inflector, type Morphology } from './morphology.ts';
import { applyProcess } from './processes.ts';
import { boundedMemory, type Recall } from './recall.ts';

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

/** A word after one more of its inflections. */
interface Layer {
  inflection: Inflection;
  sounds: Form;
  irregular: boolean;
}

function exceptionFor(
  morphology: Morphology,
  root: Root,
  feature: string,
): Form | null | undefined {
  if (root.proper) return undefined;
  return morphology.exceptions.find((each) => each.root === root.id && each.feature === feature)
    ?.form;
}

/** Whether the word never takes this feature. */
export function lacks(morphology: Morphology, root: Root, feature: string): boolean {
  return exceptionFor(morphology, root, feature) === null;
}

/** From the stem outwards. Only the innermost inflection can be irregular. */
export function layersOf(inflector: Inflector, root: Root, features: readonly string[]): Layer[] {
  const { morphology } = inflector;
  let sounds = root.form;
  return inflectionsFor(morphology, features).map((inflection, depth) => {
    const own = depth === 0 && exceptionFor(morphology, root, inflection.features.join());
    const irregular = own && inflector.allows(own) ? own : null;
    sounds = irregular ?? applyProcess(inflector, sounds, inflection.process, root.proper ?? false);
    return { inflection, sounds, irregular: irregular !== null };
  });
}

function make(inflector: Inflector, root: Root, marking: string[]): WordForm {
  const lacking = marking.find((feature) => lacks(inflector.morphology, root, feature));
  if (lacking) throw new RangeError(`"${root.id}" has no ${lacking} form.`);
  const sounds = layersOf(inflector, root, marking).at(-1)?.sounds ?? root.form;
  return Object.freeze({
    root,
    marking: Object.freeze(marking),
    sounds: Object.freeze([...sounds]),
  });
}

const MAX_REMEMBERED = 4000;
const memoryOf = memo<Inflector, Recall<{ form?: WordForm }>>(() => boundedMemory(MAX_REMEMBERED));

/** Throws if the word never takes one of the features. */
export function inflect(inflector: Inflector, root: Root, features: readonly string[]): WordForm {
  const marking =
    features.length < 2
      ? [...features]
      : features.filter((each, at) => features.indexOf(each) === at).sort();
  const last = memoryOf(inflector)(`${root.id} ${marking.join()}`, () => ({}));
  if (last.form?.root !== root) last.form = make(inflector, root, marking);
  return last.form;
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

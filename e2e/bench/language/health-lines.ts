import { isDeepStrictEqual } from 'node:util';
import type { Generation } from '../../../shared/language/generation.ts';
import { hear } from '../../../shared/language/grammar/hear.ts';
import { lexiconOf } from '../../../shared/language/grammar/lexicon.ts';
import { sameMeaning } from '../../../shared/language/grammar/meaning.ts';
import { parse } from '../../../shared/language/grammar/parse.ts';
import type { Language } from '../../../shared/language/language.ts';
import { byLayer, LAYERS, type Layer } from '../../../shared/language/layers.ts';
import type { Phonology } from '../../../shared/language/sounds/phonology.ts';
import { spell } from '../../../shared/language/sounds/spelling.ts';
import { specify } from '../../../shared/language/specification.ts';
import { fableIn } from '../../../shared/language/translation/fable.ts';
import { renderPassage } from '../../../shared/language/translation/passage.ts';
import type { Word } from '../../../shared/language/word.ts';

// Nothing here reads the engine's own health figures, its bounds or its gate.

interface Line {
  title: string;
  least?: number;
  most?: number;
  /** Holds whatever the model says. The others are promised of the built-in agents only. */
  soundness?: true;
}

export const LINES = {
  distinct: { title: 'Words with a form of their own, %', least: 95, soundness: true },
  outlaws: { title: 'Words that break the phonotactics', most: 0, soundness: true },
  glyphless: { title: 'Words with no glyph', most: 0, soundness: true },
  length: { title: 'Mean word length, in sounds', least: 3, most: 8, soundness: true },
  sounds: { title: 'Sounds in use', least: 10, most: 40, soundness: true },
  words: { title: 'Words', least: 120, most: 600, soundness: true },
  misparsed: { title: 'Passage sentences that do not parse back', most: 0, soundness: true },
  specification: { title: 'Longest specification, in characters', most: 6000, soundness: true },
  step: { title: 'Forms changed in one generation, %', most: 35 },
  drift: { title: 'First words changed by generation 30, %', least: 50 },
  stillness: { title: 'Generations in a row that leave a layer unchanged', most: 9 },
  shared: { title: 'Forms that two seeds share at generation 100, %', most: 19.99 },
} satisfies Record<string, Line>;
export type LineName = keyof typeof LINES;
type Figures = Partial<Record<LineName, number>>;

export function isBreach(name: LineName, value: number, soundnessOnly: boolean): boolean {
  const { least = -Infinity, most = Infinity, soundness }: Line = LINES[name];
  return (soundness || !soundnessOnly) && !(value >= least && value <= most);
}

export const spellingOf = (word: Word) => spell(word.form);
const percent = (part: number, whole: number) => (100 * part) / whole;

/** The published phonotactics as one regular expression over space-separated sounds. */
function patternOf({ consonants, vowels, onsets, diphthongs, clusters, codas, gaps }: Phonology) {
  const any = (...runs: (readonly string[])[]) =>
    `(?:${[...runs.flat().map((run) => `${run} `), '(?!)'].join('|')})`;
  const nucleus = any(vowels, diphthongs);
  const shape = `${any(onsets)}?${nucleus}(?:${any(consonants, clusters)}${nucleus})*${any(codas)}?`;
  return new RegExp(`^(?!.* ${any(gaps)}) ${shape}$`, 'u');
}

/** Reads the passage back from the letters on the wall. */
function countMisparsed(language: Language): number {
  const passage = renderPassage(language);
  return fableIn(lexiconOf(language.words)).filter(({ meaning }, at) => {
    const words = (passage[at]?.text ?? '').replace(/[.?!]$/, '').split(' ');
    const understood = parse(
      language,
      words.map((word) => hear(language, word)),
    );
    return !understood || !sameMeaning(understood.meaning, meaning);
  }).length;
}

function soundnessOf(language: Language): Figures {
  const { words } = language;
  const uses = new Map<string, number>();
  for (const spelling of words.map(spellingOf)) uses.set(spelling, (uses.get(spelling) ?? 0) + 1);
  const legal = patternOf(language.phonology);
  const sounds = words.flatMap(({ form }) => form);
  return {
    distinct: percent([...uses.values()].filter((count) => count === 1).length, words.length),
    outlaws: words.filter(({ form }) => !legal.test(` ${form.join(' ')} `)).length,
    glyphless: words.filter(({ glyph }) => !glyph.some((stroke) => /^M.+[LC]/.test(stroke))).length,
    length: sounds.length / words.length,
    sounds: new Set(sounds).size,
    words: words.length,
    misparsed: countMisparsed(language),
    specification: Math.max(...LAYERS.map((layer) => specify(language, layer).length)),
  };
}

/** How many of the words of `before` are still alive in `after` and differ in some respect. */
function countChanged(before: Language, after: Language, respect: (word: Word) => unknown): number {
  const living = new Map(after.words.map((word) => [word.id, word]));
  return before.words.filter((word) => {
    const now = living.get(word.id);
    return now && now !== word && !isDeepStrictEqual(respect(word), respect(now));
  }).length;
}

/** A layer has changed only if a change was recorded for it and the language bears that out. */
function changedLayers(before: Language, { language, changes }: Generation): Layer[] {
  const entries = ({ words }: Language) => words.map(({ id, glosses }) => [id, glosses]);
  const evidence: Record<Layer, () => boolean> = {
    phonetics: () => countChanged(before, language, spellingOf) > 0,
    grammar: () =>
      !isDeepStrictEqual({ ...before.grammar, changed: {} }, { ...language.grammar, changed: {} }),
    dictionary: () => !isDeepStrictEqual(entries(before), entries(language)),
    logography: () => countChanged(before, language, ({ glyph }) => glyph) > 0,
  };
  const recorded = (layer: Layer) => changes.some((each) => each.applied && each.layer === layer);
  return LAYERS.filter((layer) => recorded(layer) && evidence[layer]());
}

/** Returns a function to call with each generation of a run, in order. */
export function watchHealth(first: Language): (generation: Generation) => Figures {
  const lastChanged = byLayer(() => first.generation);
  let previous = first;
  return (generation) => {
    const { language } = generation;
    for (const layer of changedLayers(previous, generation))
      lastChanged[layer] = language.generation;
    const since = (earlier: Language) =>
      percent(countChanged(earlier, language, spellingOf), earlier.words.length);
    const figures = {
      ...soundnessOf(language),
      step: since(previous),
      stillness: language.generation - Math.min(...Object.values(lastChanged)),
      ...(language.generation === 30 && { drift: since(first) }),
    };
    previous = language;
    return figures;
  };
}

/** Of the smaller vocabulary, whatever the words mean. */
export function sharedForms(a: readonly string[], b: readonly string[]): number {
  return percent(a.filter((form) => b.includes(form)).length, Math.min(a.length, b.length));
}

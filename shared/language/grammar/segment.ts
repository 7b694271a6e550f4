import { layersOf } from '../morphology/word-form.ts';
import { spell } from '../sounds/spelling.ts';
import { inflectorOf, lexiconOf, type Speech } from './lexicon.ts';
import type { Said } from './render.ts';

/**
 * The word cut into its parts, to stand above its gloss: each hyphen or tilde here has its fellow
 * there. A linking sound goes with the affix.
 */
export function segment(speech: Speech, { id, text, marking }: Said): string {
  const word = lexiconOf(speech.words).withId(id);
  if (!word || marking.length === 0) return text;
  const layers = layersOf(inflectorOf(speech), word, marking);
  const whole = layers.at(-1)?.sounds ?? word.form;
  let [start, end] = [0, whole.length];
  const [before, after]: [string[], string[]] = [[], []];
  for (const [depth, { inflection, sounds, irregular }] of [...layers.entries()].reverse()) {
    const { kind } = inflection.process;
    if (irregular || kind === 'ablaut') continue;
    const grown = sounds.length - (layers[depth - 1]?.sounds ?? word.form).length;
    const size = Math.min(Math.max(1, grown), end - start - 1);
    if (kind === 'suffix') after.unshift(`-${spell(whole.slice(end - size, end))}`);
    else before.push(spell(whole.slice(start, start + size)) + (kind === 'prefix' ? '-' : '~'));
    if (kind === 'suffix') end -= size;
    else start += size;
  }
  return [...before, spell(whole.slice(start, end)), ...after].join('');
}

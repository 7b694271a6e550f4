import { analyse } from '../morphology/analyse.ts';
import { readSpelling } from '../sounds/spelling.ts';
import { analyseSign } from '../morphology/signs.ts';
import { type Feature, featuresIn, hostOf } from './features.ts';
import { inflectorOf, lexiconOf, type Speech } from './lexicon.ts';

/** One thing that a written word might be. */
export interface Heard {
  id: string;
  marking: readonly Feature[];
}

const hasOneHost = ({ marking }: Heard): boolean => new Set(marking.map(hostOf)).size <= 1;

/** A sign, with any inflections hyphenated around it, stands for the word `id`. */
export function hearSign(speech: Speech, text: string, sign: string, id: string): Heard[] {
  return analyseSign(speech.grammar.morphology, sign, text)
    .map((features) => ({ id, marking: featuresIn(features) }))
    .filter(hasOneHost);
}

/** Every reading of a word in letters or of a gap, the plainest and the oldest first. */
export function hear(speech: Speech, text: string): Heard[] {
  const gap = /\[.*?\]/.exec(text)?.[0];
  if (gap) return hearSign(speech, text, gap, gap);
  const sounds = readSpelling(text);
  if (!sounds) return [];
  return analyse(inflectorOf(speech), lexiconOf(speech.words), sounds)
    .map(({ root, marking }) => ({ id: root.id, marking: featuresIn(marking) }))
    .filter(hasOneHost);
}

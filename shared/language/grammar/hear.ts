import { analyse } from '../morphology/analyse.ts';
import { boundedMemory } from '../morphology/recall.ts';
import { analyseSign } from '../morphology/signs.ts';
import { readSpelling } from '../sounds/spelling.ts';
import type { Form } from '../word.ts';
import { type Feature, featuresIn, hostOf } from './features.ts';
import { inflectorOf, lexiconOf, type Speech } from './lexicon.ts';
import { perSpeech } from './speech.ts';

/** One thing that a written word might be. */
export interface Heard {
  id: string;
  marking: readonly Feature[];
}

/** A language that stands still, as in a paused show, may be asked about any number of words. */
const MAX_REMEMBERED = 4000;

const hasOneHost = ({ marking }: Heard): boolean =>
  marking.every((feature) => hostOf(feature) === hostOf(marking[0] ?? ''));

/** A sign, with any inflections hyphenated around it, stands for the word `id`. */
export function hearSign(speech: Speech, text: string, sign: string, id: string): Heard[] {
  return analyseSign(speech.grammar.morphology, sign, text)
    .map((features) => ({ id, marking: featuresIn(features) }))
    .filter(hasOneHost);
}

const soundsIn = boundedMemory<Form | null>(MAX_REMEMBERED);

function readingsOf(speech: Speech, text: string): Heard[] {
  const gap = text.includes('[') && /\[.*?\]/.exec(text)?.[0];
  if (gap) return hearSign(speech, text, gap, gap);
  const sounds = soundsIn(text, () => readSpelling(text));
  if (!sounds) return [];
  return analyse(inflectorOf(speech), lexiconOf(speech.words), sounds)
    .map(({ root, marking }) => ({ id: root.id, marking: featuresIn(marking) }))
    .filter(hasOneHost);
}

const memoryOf = perSpeech(() => boundedMemory<Heard[]>(MAX_REMEMBERED));

/** Every reading of a word in letters or of a gap, the plainest and the oldest first. */
export function hear(speech: Speech, text: string): Heard[] {
  return memoryOf(speech)(text, () => readingsOf(speech, text));
}

import { hear } from './hear.ts';
import type { Speech } from './lexicon.ts';
import { type Meaning, sameMeaning } from './meaning.ts';
import { parse } from './parse.ts';
import { say } from './render.ts';

/** Whether someone who hears only the words takes them as they were meant. */
export function isUnderstood(speech: Speech, meaning: Meaning): boolean {
  const heard = parse(
    speech,
    say(speech, meaning).map(({ text }) => hear(speech, text)),
  );
  return heard !== null && sameMeaning(heard.meaning, meaning);
}

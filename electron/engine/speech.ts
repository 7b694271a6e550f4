import type { Mood } from '../../shared/protocol/cast.ts';
import { clip, oneLine } from './clip.ts';
import { takeMoodTag } from './moods.ts';
import { SPEECH_LENGTH } from './replies.ts';

const MAX_TURN = 5000;
const MAX_NOTE = 230;

/** Whether a line begins with a speaker's label, "Lirra:" or "**Lirra:**", and where that ends. */
function labelEnd(line: string, name: string): number | undefined {
  const label = /^[*_]{0,2}([^:*_\n]{1,24})[*_]{0,2}:[*_]{0,2} */.exec(line);
  return label?.[1]?.toLowerCase() === name.toLowerCase() ? label[0].length : undefined;
}

/** A model shown a script tends to label its line, with either name, and to go on to its partner's. */
export function readSpeech(
  reply: string,
  speaker: string,
  partner: string,
): { text: string; mood: Mood | undefined } {
  const lines = clip(reply.trim(), MAX_TURN).split('\n');
  const end = lines.findIndex((line, at) => at > 0 && labelEnd(line, partner) !== undefined);
  const own = lines
    .slice(0, end < 0 ? undefined : end)
    .map((line) => line.slice(labelEnd(line, speaker) ?? labelEnd(line, partner)));
  const { text, mood } = takeMoodTag(own.join('\n'));
  // Nothing but a label or a tag is still all that the model said.
  return { text: text || lines.join('\n'), mood };
}

/** The scribe's note stays on the wall for generations, so scraps of the prompt or of JSON will not do. */
export function readNote(note: string): string {
  const line = oneLine(note);
  const isSentence = /^(\S+ ){3}/.test(line) && !/[{}]|^\[|at most \d+ /.test(line);
  return isSentence ? clip(line, MAX_NOTE) : '';
}

/** The spoken field of a typed reply. A grammar that enforces its length may stop it in mid-word. */
export function readRemark(remark: string): string {
  const wasStopped = remark.length > SPEECH_LENGTH - 5 && !/[.!?”"]$/.test(remark);
  return clip(remark, Math.min(MAX_TURN, remark.length - Number(wasStopped)));
}

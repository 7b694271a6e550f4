import { clip, oneLine } from '../clip.ts';

const MAX_LINE = 450;
const MAX_TRANSCRIPT = 1850;

/** Old lines go this many at a time: dropping one a turn would change the cached prefix every turn. */
const DROPPED_TOGETHER = 3;

/** The latest of what has been said, as a play's script. */
export function transcriptOf(turns: readonly { speaker: string; text: string }[]): string {
  let lines = turns.map(({ speaker, text }) => clip(oneLine(`${speaker}: ${text}`), MAX_LINE));
  while (lines.join('\n').length > MAX_TRANSCRIPT) lines = lines.slice(DROPPED_TOGETHER);
  return lines.join('\n');
}

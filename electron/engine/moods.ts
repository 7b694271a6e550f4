import { MOODS, type Mood } from '../../shared/protocol/cast.ts';
import type { Settings } from '../../shared/protocol/settings.ts';

export function nearestAllowed(mood: Mood, allowed: readonly Mood[]): Mood {
  const distance = (other: Mood): number => Math.abs(MOODS.indexOf(other) - MOODS.indexOf(mood));
  return allowed.reduce((best, other) => (distance(other) < distance(best) ? other : best));
}

/** The moods are spread evenly from the artist's lowest temperature to the highest. */
export function temperatureOf(mood: Mood, bounds: Settings['moods']): number {
  const { min_temperature: low, max_temperature: high } = bounds;
  const warmth = MOODS.indexOf(mood) / (MOODS.length - 1);
  return Math.min(high, Math.max(low, Math.round((low + (high - low) * warmth) * 100) / 100));
}

const LABEL = String.raw`(?:my )?(?:next )?mood\s?[:=]`;

/** "[bold]" as asked, or as models also write it: "(mood: bold)", "**Mood:** bold", "[mood: wary]". */
const TAG = new RegExp(
  [
    String.raw`[*_]{0,2}\[(?:${MOODS.join('|')}|mood)\][*_]{0,2}\.?`,
    String.raw`[*_]{0,2}[[(]${LABEL}[\w ]{1,24}[\])][*_]{0,2}\.?`,
    String.raw`(?<![^\n])[*_]{0,2}${LABEL}[\w *[\]]{1,24}\.?(?![^\n])`,
    String.raw`\[[a-z]{4,16}\]\.?$`,
  ].join('|'),
  'gi',
);

/** An agent chooses its next mood with a tag in its turn, which costs no request of its own. */
export function takeMoodTag(reply: string): { text: string; mood: Mood | undefined } {
  const whole = reply.trim();
  const tag = whole.match(TAG)?.at(-1)?.toLowerCase();
  return {
    // A space is left, or a tag could join two halves of a word that the filter saw apart.
    text: whole
      .replace(TAG, ' ')
      .replace(/(?<=\S) {2,}(?=\S)/g, ' ')
      .trim(),
    mood: MOODS.find((mood) => tag?.includes(mood)),
  };
}

import type { Habit } from './script.ts';

interface Deed {
  /** What happens to a glyph that gains the habit. */
  result: string;
  /** What the draughtsman says of giving it the habit, and of taking it away. */
  gained: readonly string[];
  lost: string;
  /** How readily the draughtsman thinks of it. */
  weight: number;
}

export const DEEDS: Record<Habit, Deed> = {
  pruned: {
    result: 'loses a stroke',
    gained: ['left out a stroke that it can do without', 'dropped one of the slighter strokes'],
    lost: 'put back the missing stroke',
    weight: 6,
  },
  linked: {
    result: 'has its strokes joined',
    gained: ['ran one stroke into the next', 'kept the pen down between strokes'],
    lost: 'parted the joined strokes',
    weight: 6,
  },
  unclosed: {
    result: 'is left open',
    gained: ['lifted the pen before the loop had closed', 'left a gap in the outline'],
    lost: 'closed the gap again',
    weight: 1.5,
  },
  mirrored: {
    result: 'faces the other way',
    gained: ['turned it to face the other way', 'wrote it from the other side'],
    lost: 'turned it back to face its old way',
    weight: 1,
  },
  turned: {
    result: 'is laid on its side',
    gained: ['laid it on its side', 'gave it a quarter turn, as the scribes of Sumer did'],
    lost: 'stood it up again',
    weight: 1.5,
  },
  inverted: {
    result: 'is turned upside down',
    gained: ['stood it on its head', 'turned it over, as the ox’s head became an A'],
    lost: 'set it the right way up',
    weight: 1,
  },
  raised: {
    result: 'has its middle raised',
    gained: ['raised its middle', 'gave the lower half more room'],
    lost: 'brought its middle back down',
    weight: 1,
  },
  lowered: {
    result: 'has its middle lowered',
    gained: ['let its middle sink', 'gave the upper half more room'],
    lost: 'lifted its middle again',
    weight: 1,
  },
  waisted: {
    result: 'is drawn in at the waist',
    gained: ['drew it in at the waist', 'pinched its sides'],
    lost: 'let out its waist',
    weight: 0.7,
  },
  flared: {
    result: 'narrows towards the foot',
    gained: ['narrowed it towards the foot', 'drew in its base'],
    lost: 'widened its base again',
    weight: 0.7,
  },
  underlined: {
    result: 'gains a line beneath it',
    gained: ['set it on a line', 'ruled a stroke beneath it'],
    lost: 'took away the line beneath it',
    weight: 2,
  },
  crowned: {
    result: 'gains a dot above it',
    gained: ['put a dot over it', 'marked it with a dot above'],
    lost: 'took away the dot above it',
    weight: 2,
  },
};

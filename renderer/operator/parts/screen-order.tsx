import type { ReactNode } from 'react';
import type { DeskView } from '../../../shared/protocol/desk.ts';
import { plural } from '../../../shared/protocol/quantities.ts';
import { SCREENS } from '../../../shared/protocol/wall.ts';
import type { Screen } from '../../../shared/protocol/wall.ts';
import { capitalised } from '../wording.ts';
import { Action } from './action.tsx';

/** On a grid of 45 by 80: lines of talk, one large sign, and rows of small ones. */
const SKETCHES: Record<Screen, string> = {
  transcript: 'M8 13h17 M8 25h29 M8 30h24 M13 40h24 M13 45h24 M13 50h13 M8 60h29 M8 65h19',
  glyphs: 'M14.5 42a8 8 0 0 0 16 0a8 8 0 0 0-16 0 M22.5 28v-8 M15 30l-4-6 M30 30l4-6 M16 63h13',
  dictionary: [13, 22, 31, 40, 49, 58, 67].map((y) => `M8 ${y}${'h2m7 0'.repeat(4)}`).join(' '),
};

const PAIRS = [
  ['transcript', 'glyphs'],
  ['glyphs', 'dictionary'],
  ['transcript', 'dictionary'],
] as const;

/** It draws the order that is wanted, since the computer cannot know how the monitors hang. */
export function ScreenOrder({ displays }: DeskView['screens']): ReactNode {
  return (
    <div className="screen-order">
      {SCREENS.map((screen) => (
        <figure key={screen}>
          <svg viewBox="0 0 45 80" aria-hidden>
            <path d={SKETCHES[screen]} />
          </svg>
          <figcaption className="note">{capitalised(screen)}</figcaption>
        </figure>
      ))}
      <div>
        <p className="note">
          {plural(displays, 'monitor')} found
          {displays < SCREENS.length ? ', so the three screens share. ' : '. '}
          The wall should look like this.
        </p>
        <div className="swaps">
          {PAIRS.map(([a, b]) => (
            <Action key={a + b} look="quiet" command={{ type: 'swap', a, b }}>
              {`Swap ${a} and ${b}`}
            </Action>
          ))}
        </div>
        <Action command={{ type: 'identify' }}>Identify screens</Action>
      </div>
    </div>
  );
}

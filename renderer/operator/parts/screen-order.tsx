import { Fragment } from 'react';
import type { ReactNode } from 'react';
import type { DeskView } from '../../../shared/protocol/desk.ts';
import { plural } from '../../../shared/protocol/quantities.ts';
import { SCREEN_NAMES } from '../wording.ts';
import { Action } from './action.tsx';

export function ScreenOrder({ displays, order }: DeskView['screens']): ReactNode {
  return (
    <div className="screen-order">
      <div className="screens">
        {order.map((screen, place) => {
          const next = order[place + 1];
          return (
            <Fragment key={place}>
              <p className="screen">{SCREEN_NAMES[screen]}</p>
              {next && (
                <Action
                  look="quiet"
                  label={`Swap ${screen} and ${next}`}
                  command={{ type: 'swap', a: screen, b: next }}
                >
                  Swap
                </Action>
              )}
            </Fragment>
          );
        })}
      </div>
      <div>
        <p className="note">
          {plural(displays, 'monitor')} found
          {displays < order.length ? ', so the three screens share. ' : '. '}
          From the left, a visitor should see transcript, glyphs, dictionary.
        </p>
        <Action command={{ type: 'identify' }}>Identify screens</Action>
      </div>
    </div>
  );
}

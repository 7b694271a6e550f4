import type { ReactNode } from 'react';
import type { ExhibitStatus } from '../../../shared/protocol/operator.ts';
import { describeMoment } from '../wording.ts';
import { Action } from './action.tsx';

export function ProblemList({ problems }: Pick<ExhibitStatus, 'problems'>): ReactNode {
  const open = problems.filter(({ endedAt }) => endedAt === undefined);
  const ended = problems.filter((problem) => !open.includes(problem));
  return (
    <>
      {open.length === 0 && <p className="lamp good">Nothing needs your attention.</p>}
      <ul>
        {open.map(({ key, message, remedy, since }) => (
          <li key={key} className="problem">
            <p>{message}</p>
            <p className="remedy">{remedy}</p>
            <p className="note">
              Since {describeMoment(since)}
              {key.startsWith('model:') && <a href="#models">Go to Models</a>}
              {key === 'settings' && (
                <Action look="quiet" command={{ type: 'reveal', what: 'settings' }}>
                  Show the file
                </Action>
              )}
            </p>
          </li>
        ))}
      </ul>
      {ended.length > 0 && (
        <details>
          <summary>Problems that are over ({ended.length})</summary>
          {ended.map(({ key, message, remedy, since, endedAt = since }) => (
            <div key={key} className="problem over">
              <p>{message}</p>
              <p className="note">
                {remedy} From {describeMoment(since)} to {describeMoment(endedAt)}.
              </p>
            </div>
          ))}
        </details>
      )}
    </>
  );
}

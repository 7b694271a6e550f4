import type { ReactNode } from 'react';
import { Fit } from '../ink/fit.tsx';
import { useWall } from '../wall/store.ts';
import { counted, numeral, percent } from '../wall/wording.ts';

/** The state of the language as a generation leaves it. */
export function Census(): ReactNode {
  const finale = useWall((wall) => wall.finale);
  const origin = useWall(({ language }) => language.origin);
  if (!finale) return null;
  const { health, score } = finale;
  return (
    <>
      <p className="divider">what the next generation inherits</p>
      <Fit className="census" content={finale}>
        <p className="running">
          <strong>{counted(health.words, 'word')}</strong>, made of{' '}
          {counted(health.sounds, 'sound')}.
        </p>
        <p className="running">
          Of {origin}’s own words, <strong>{percent(health.changedShare)}</strong> have changed or
          gone.
        </p>
        {score.asked > 0 && (
          <p className="running">
            Readers have understood <strong>{numeral(score.right)}</strong> of{' '}
            {counted(score.asked, 'sentence')}.
          </p>
        )}
      </Fit>
    </>
  );
}

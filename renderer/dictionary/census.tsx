import type { ReactNode } from 'react';
import { Fit } from '../ink/fit.tsx';
import { Predella } from '../wall/predella.tsx';
import { useWall } from '../wall/store.ts';
import { counted, numeral } from '../wall/wording.ts';

/** The state of the language as a generation leaves it. */
export function Census(): ReactNode {
  const finale = useWall((wall) => wall.finale);
  const { origin, words } = useWall((wall) => wall.language);
  if (!finale) return null;
  const { health, score } = finale;
  const unchanged = words.filter(
    ({ spelling, lineage: [first] }) => first.generation === 0 && first.spelling === spelling,
  ).length;
  return (
    <Predella title="what the next generation inherits">
      <Fit className="census" content={finale}>
        <p className="running">
          <strong>{counted(health.words, 'word')}</strong>, made of{' '}
          {counted(health.sounds, 'sound')}.
        </p>
        <p className="running">
          <strong>{unchanged === 0 ? 'None' : numeral(unchanged)}</strong> of them still{' '}
          {unchanged > 1 ? 'sound' : 'sounds'} as in {origin}.
        </p>
        {score.asked > 0 && (
          <p className="running">
            <strong>{numeral(score.right)}</strong> of {counted(score.asked, 'test sentence')}{' '}
            understood.
          </p>
        )}
      </Fit>
    </Predella>
  );
}

import type { ReactNode } from 'react';
import type { Finale } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';
import { Shift } from '../ink/shift.tsx';
import { useWall } from '../wall/store.ts';
import { counted, LAYER_NAMES, numeral } from '../wall/wording.ts';

const MAX_LISTED = 7;

/** What a generation changed, as it ends. */
export function Legacy({ finale }: { finale: Finale }): ReactNode {
  const generation = useWall((wall) => wall.generation);
  const made = finale.changes.filter(({ applied }) => applied);
  const listed = made.slice(0, MAX_LISTED);
  return (
    <Fit className="legacy scene" content={finale}>
      <h2>
        Generation {numeral(generation)} hands on{' '}
        {made.length > 0 ? counted(made.length, 'change') : 'the language as it found it'}
      </h2>
      {listed.map(({ layer, summary, examples: [example] }, at) => (
        <div key={at} className="entry" data-layer={layer}>
          <p className="margin rubric">{layer !== listed[at - 1]?.layer && LAYER_NAMES[layer]}</p>
          <div>
            <p className="running excerpt">{summary}</p>
            {example && example.before !== example.after && (
              <p className="example excerpt">
                <Shift {...example} />
              </p>
            )}
          </div>
        </div>
      ))}
    </Fit>
  );
}

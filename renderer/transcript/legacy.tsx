import type { ReactNode } from 'react';
import type { Finale } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';
import { Shift } from '../ink/shift.tsx';
import { LAYER_NAMES } from '../wall/wording.ts';
import { Redrawn } from './example.tsx';
import { Pieces } from './speech.tsx';

const MAX_LISTED_PER_LAYER = 3;

/** What a generation changed, as it ends. */
export function Legacy({ finale }: { finale: Finale }): ReactNode {
  const layers = [...new Set(finale.changes.map(({ layer }) => layer))];
  return (
    <Fit className="legacy scene" content={finale}>
      {layers.map((layer) => {
        const changes = finale.changes.filter((change) => change.layer === layer);
        const example = changes[0]?.examples[0];
        const redrawn = [...new Set(changes.flatMap((change) => change.redrawn).reverse())];
        return (
          <div key={layer} className="entry" data-layer={layer}>
            <p className="margin rubric">{LAYER_NAMES[layer]}</p>
            <div>
              {changes.slice(0, MAX_LISTED_PER_LAYER).map(({ statement }, at) => (
                <p key={at} className="running excerpt">
                  <Pieces pieces={statement} />
                </p>
              ))}
              {example?.before && example.after && layer !== 'dictionary' && (
                <p className="example excerpt" data-sentence={layer === 'grammar' || undefined}>
                  <Shift {...example} />
                </p>
              )}
              {layer === 'logography' && <Redrawn wordIds={redrawn} />}
            </div>
          </div>
        );
      })}
    </Fit>
  );
}

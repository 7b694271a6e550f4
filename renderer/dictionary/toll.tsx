import type { ReactNode } from 'react';
import { Fit } from '../ink/fit.tsx';
import { useSweep } from '../ink/motion.ts';
import { Shift } from '../ink/shift.tsx';
import { Sign } from '../ink/sign.tsx';
import { useView, useWall } from '../wall/store.ts';
import { freshDecision } from '../wall/view.ts';
import { counted } from '../wall/wording.ts';

const MAX_LISTED = 10;

/** The words that a law reaches, old form and new, in step with the sweep above. */
export function Toll(): ReactNode {
  const decision = useWall(freshDecision);
  const words = useView((view) => view.words);
  const progress = useSweep(decision?.id);
  const changed = decision?.change.effects.filter(({ kind }) => kind === 'form') ?? [];
  const listed = changed.slice(0, MAX_LISTED);
  return (
    <>
      <p className="divider">the change reaches {counted(changed.length, 'word')}</p>
      <Fit className="toll" content={decision}>
        <ol>
          {listed.map(({ wordId, before, after }, at) => (
            <li key={wordId} data-waiting={progress <= at / listed.length || undefined}>
              <Sign glyph={words.get(wordId)?.glyph} />
              <Shift before={before} after={after} />
            </li>
          ))}
        </ol>
      </Fit>
    </>
  );
}

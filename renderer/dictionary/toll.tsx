import type { ReactNode } from 'react';
import { Fit } from '../ink/fit.tsx';
import { useSweep } from '../ink/motion.ts';
import { Altered } from '../ink/shift.tsx';
import { Sign } from '../ink/sign.tsx';
import { Predella } from '../wall/predella.tsx';
import { useView, useWall } from '../wall/store.ts';
import { freshDecision } from '../wall/view.ts';
import { counted } from '../wall/wording.ts';

const MAX_LISTED = 5;

/** Some of the words that a law reaches, each corrected in step with the sweep above. */
export function Toll(): ReactNode {
  const decision = useWall(freshDecision);
  const words = useView((view) => view.words);
  const progress = useSweep(decision?.id);
  const changed = decision?.change.effects.filter(({ kind }) => kind === 'form') ?? [];
  const stride = Math.max(1, Math.floor(changed.length / MAX_LISTED));
  const listed = changed.filter((_, at) => at % stride === 0).slice(0, MAX_LISTED);
  return (
    <Predella title={`the change reaches ${counted(changed.length, 'word')}`}>
      <Fit className="toll" content={decision}>
        <ol>
          {listed.map(({ wordId, before, after }, at) => (
            <li key={wordId} data-waiting={progress <= at / listed.length || undefined}>
              <Sign glyph={words.get(wordId)?.glyph} />
              <del>{before}</del>
              <p className="letters">
                <Altered text={after} from={before} />
              </p>
              <p className="gloss">{words.get(wordId)?.gloss}</p>
            </li>
          ))}
        </ol>
      </Fit>
    </Predella>
  );
}

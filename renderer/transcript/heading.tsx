import type { ReactNode } from 'react';
import { LAYERS } from '../../shared/language/layers.ts';
import type { WallState } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';
import { useWall } from '../wall/store.ts';
import { counted, LAYER_NAMES, layerOf, numeral } from '../wall/wording.ts';
import { Pieces } from './speech.tsx';

function Stages(): ReactNode {
  const current = useWall(({ phase }) => layerOf(phase) ?? phase);
  return (
    <ol className="stages caption label">
      {[...LAYERS, 'reading' as const].map((stage) => (
        <li key={stage} aria-current={stage === current}>
          {stage === 'reading' ? 'Test' : LAYER_NAMES[stage]}
        </li>
      ))}
    </ol>
  );
}

function headline({
  matter,
  finale,
  generation,
}: Pick<WallState, 'matter' | 'finale' | 'generation'>): ReactNode {
  const name = `Generation\u00a0${numeral(generation)}`;
  if (finale?.changes.length === 0) return `${name} leaves the language as it found it`;
  if (finale) return `${name} hands on ${counted(finale.changes.length, 'change')}`;
  switch (matter?.kind) {
    case undefined:
      return 'A new generation takes up the language';
    case 'topic':
      return <Pieces pieces={matter.statement} />;
    case 'redrawing':
      return `How should the sign for “${matter.word.gloss}” be drawn?`;
    case 'reading':
      return 'After these changes, can the language still be understood?';
  }
}

/** The question at issue stays in sight, so that a visitor can join an argument halfway. */
export function Heading(): ReactNode {
  const matter = useWall((wall) => wall.matter);
  const finale = useWall((wall) => wall.finale);
  const generation = useWall((wall) => wall.generation);
  const isSettled = useWall(({ entries }) => entries.at(-1)?.kind === 'decision') && !finale;
  const occasion = finale ? 'finale' : matter?.id;
  return (
    <>
      <Stages />
      <Fit key={occasion} className="heading scene" content={finale ?? matter}>
        <h2 className={isSettled ? 'old' : undefined}>
          {headline({ matter, finale, generation })}
        </h2>
      </Fit>
    </>
  );
}

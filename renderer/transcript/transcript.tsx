import type { ReactNode } from 'react';
import { LAYERS } from '../../shared/language/layers.ts';
import { Fit } from '../ink/fit.tsx';
import { useWall } from '../wall/store.ts';
import { LAYER_NAMES, layerOf } from '../wall/wording.ts';
import { Foot } from './foot.tsx';
import { Legacy } from './legacy.tsx';
import { Programme } from './programme.tsx';
import { Scroll } from './scroll.tsx';

function Stages(): ReactNode {
  const current = useWall(({ phase }) => layerOf(phase) ?? phase);
  return (
    <ol className="stages">
      {[...LAYERS, 'reading' as const].map((stage) => (
        <li key={stage} aria-current={stage === current}>
          {stage === 'reading' ? 'The test' : LAYER_NAMES[stage]}
        </li>
      ))}
    </ol>
  );
}

function Body(): ReactNode {
  const finale = useWall((wall) => wall.finale);
  const isEmpty = useWall(({ entries }) => entries.length === 0);
  if (finale) return <Legacy finale={finale} />;
  return isEmpty ? <Programme /> : <Scroll />;
}

export function Transcript(): ReactNode {
  const title = useWall(({ presentation }) => presentation.title);
  const text = useWall(({ presentation }) => presentation.text);
  return (
    <>
      <Fit className="masthead" content={title + text}>
        <h1>{title}</h1>
        <p className="running">{text}</p>
      </Fit>
      <Stages />
      <Body />
      <Foot />
    </>
  );
}

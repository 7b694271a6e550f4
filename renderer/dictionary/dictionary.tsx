import { lazy, Suspense, type ReactNode } from 'react';
import { useView } from '../wall/store.ts';
import { freshDecision, type View } from '../wall/view.ts';
import { Ancestry } from './ancestry.tsx';
import { Census } from './census.tsx';
import { Lexicon } from './lexicon.tsx';
import { Toll } from './toll.tsx';

const Specification = lazy(() => import('./specification.tsx'));

const PANELS = {
  ancestry: <Ancestry />,
  specification: <Specification />,
  toll: <Toll />,
  census: <Census />,
};

const BEATS_PER_PANEL = 12;

function panelOf({ wall, beat }: View): keyof typeof PANELS {
  if (wall.finale) return 'census';
  const touched = freshDecision(wall)?.change.effects;
  if (touched && touched.filter(({ kind }) => kind === 'form').length > 1) return 'toll';
  if (touched) return touched.length > 0 ? 'ancestry' : 'specification';
  if (wall.redrawing) return 'ancestry';
  return Math.floor(beat / BEATS_PER_PANEL) % 2 === 0 ? 'ancestry' : 'specification';
}

export function Dictionary(): ReactNode {
  const panel = useView(panelOf);
  return (
    <>
      <Lexicon />
      <div key={panel} className="scene" data-panel={panel}>
        <Suspense fallback={PANELS.ancestry}>{PANELS[panel]}</Suspense>
      </div>
    </>
  );
}

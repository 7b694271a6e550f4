import { lazy, Suspense, type ReactNode } from 'react';
import { Fit } from '../ink/fit.tsx';
import { Predella } from '../wall/predella.tsx';
import { useWall } from '../wall/store.ts';

const Invitation = lazy(() => import('./invitation.tsx'));

/** The artist's title and wall text. */
export function Colophon(): ReactNode {
  const presentation = useWall((wall) => wall.presentation);
  const { title, text, notice, address } = presentation;
  return (
    <Predella title="what you are watching">
      <div className="colophon" data-inviting={address ? true : undefined}>
        <Fit className="wall-text" content={presentation}>
          <h1>{title}</h1>
          <p className="running">{text}</p>
          {notice && <p className="notice">{notice}</p>}
        </Fit>
        <Suspense>{address && <Invitation address={address} />}</Suspense>
      </div>
    </Predella>
  );
}

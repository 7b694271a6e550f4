import { lazy, Suspense, type ReactNode } from 'react';
import { Sign } from '../ink/sign.tsx';
import { useView, useWall } from '../wall/store.ts';
import { wander } from '../wall/view.ts';

const Invitation = lazy(() => import('./invitation.tsx'));

const BEATS_PER_NOTE = 4;

/** A word and its meaning, a piece at a time, so that the page moves while nobody speaks. */
function Footnote(): ReactNode {
  const beat = useView((view) => view.beat);
  const word = useWall(({ language }) => wander(language.words, Math.floor(beat / BEATS_PER_NOTE)));
  if (!word) return null;
  const step = beat % BEATS_PER_NOTE;
  const first = word.lineage[0].spelling;
  return (
    <p key={word.id} className="footnote running excerpt">
      <span className="mention">
        <Sign glyph={word.glyph} />
        {word.spelling}
      </span>
      {step >= 1 && <span> means ‘{word.gloss}’</span>}
      {step >= 2 && first !== word.spelling && (
        <span>
          , and was once <i>{first}</i>
        </span>
      )}
      {step >= 2 && first === word.spelling && <span>, and is said [{word.ipa}]</span>}
    </p>
  );
}

export function Foot(): ReactNode {
  const { notice, address } = useWall((wall) => wall.presentation);
  const isIdle = useView(({ quiet }) => quiet >= 2);
  return (
    <footer className="foot">
      <div>
        {isIdle && <Footnote />}
        <p className="notice excerpt">{notice}</p>
      </div>
      <Suspense>{address && <Invitation address={address} />}</Suspense>
    </footer>
  );
}

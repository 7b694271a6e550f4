import type { ReactNode } from 'react';
import { Sign } from '../ink/sign.tsx';
import { useView, useWall } from '../wall/store.ts';
import { wander } from '../wall/view.ts';

const BEATS_PER_NOTE = 4;

/** A word and its meaning, a piece at a time. */
function Aside(): ReactNode {
  const beat = useView((view) => view.beat);
  const word = useWall(({ language }) => wander(language.words, Math.floor(beat / BEATS_PER_NOTE)));
  const isPaused = useWall(({ presentation }) => presentation.state === 'paused');
  if (!word) return null;
  const step = beat % BEATS_PER_NOTE;
  const first = word.lineage[0].spelling;
  return (
    <>
      <p className="margin label">{isPaused ? 'as they rest' : 'as they think'}</p>
      <p className="running excerpt">
        <span className="mention">
          <Sign glyph={word.glyph} />
          {word.spelling}
        </span>
        {step >= 1 && ` means “${word.gloss}”`}
        {step >= 2 &&
          (first === word.spelling ? (
            `, said [${word.ipa}]`
          ) : (
            <>
              , once <i>{first}</i>
            </>
          ))}
      </p>
    </>
  );
}

/** Keeps the page moving while nobody speaks. */
export function Footnote(): ReactNode {
  const isWaiting = useWall(
    ({ interlude, presentation }) => interlude > 0 || presentation.state === 'paused',
  );
  return <aside className="footnote entry">{isWaiting && <Aside />}</aside>;
}

import type { ReactNode } from 'react';
import type { Screen, WallState } from '../../shared/protocol/wall.ts';
import { useView, useWall } from './store.ts';
import { counted, layerOf, numeral, SCREEN_NAMES } from './wording.ts';

const PLACES: Record<Screen, string> = {
  transcript: 'Left',
  glyphs: 'Centre',
  dictionary: 'Right',
};

/** What stands opposite each screen's name. */
const FOLIOS: Record<Screen, (wall: WallState) => string> = {
  transcript: ({ generation }) => `Generation ${numeral(generation)}`,
  glyphs: ({ presentation }) => presentation.title,
  dictionary: ({ language }) => counted(language.words.length, 'word'),
};

const BEATS_PER_DRIFT = 25;
const DRIFT_REM = 0.8;

/** Wanders by about a pixel every half minute, so that no edge rests on the same pixels. */
function Drift({ children }: { children: ReactNode }): ReactNode {
  const step = useView(({ beat }) => Math.floor(beat / BEATS_PER_DRIFT));
  const along = (period: number): string =>
    `${(DRIFT_REM * Math.sin(step / period)).toFixed(2)}rem`;
  return (
    <div className="leaf" style={{ left: along(16), top: along(23) }}>
      {children}
    </div>
  );
}

/** What the three screens share: margins, running head, the layer's colour and the closed state. */
export function Page({ screen, children }: { screen: Screen; children: ReactNode }): ReactNode {
  const { state, replay, identifying } = useWall((wall) => wall.presentation);
  const phase = useWall((wall) => wall.phase);
  const generation = useWall((wall) => wall.generation);
  const folio = useWall(FOLIOS[screen]);
  const marks = [replay && 'Replay', state === 'paused' && 'Paused'].filter(Boolean);
  return (
    <main
      className="page"
      data-screen={screen}
      data-phase={phase}
      data-layer={layerOf(phase)}
      data-generation={generation}
      data-state={state}
    >
      {state !== 'closed' && !identifying && (
        <Drift>
          <header className="running-head">
            <span>{SCREEN_NAMES[screen]}</span>
            <strong>{marks.join(' · ')}</strong>
            <span className="excerpt">{folio}</span>
          </header>
          {children}
        </Drift>
      )}
      {identifying && (
        <p className="identity">
          <strong>{PLACES[screen]}</strong>
          {screen}
        </p>
      )}
    </main>
  );
}

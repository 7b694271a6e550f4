import type { ReactNode } from 'react';
import type { WallWord } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';

/** The ruled square in which a large glyph is written. */
export function Easel({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="easel">
      <svg className="ruling-lines" viewBox="0 0 100 100" aria-hidden>
        <circle cx={50} cy={50} r={49.8} />
        <path d="M0 14.8H100M0 85.2H100M14.8 0V100M85.2 0V100M50 0V100M0 50H100" />
      </svg>
      {children}
    </div>
  );
}

export function Headword({ word, children }: { word: WallWord; children: ReactNode }): ReactNode {
  return (
    <Fit key={word.id} className="headword scene" content={word}>
      <h2>{word.spelling}</h2>
      {children}
    </Fit>
  );
}

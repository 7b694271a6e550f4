import type { ReactNode } from 'react';
import type { Glyph } from '../../shared/script/glyph.ts';
import { Sign } from './sign.tsx';

interface Column {
  glyph: Glyph | undefined;
  text: string;
  gloss: string;
  lit?: boolean;
  /** Underlined, as by a reader's finger. */
  pointed?: boolean;
}

/** A sentence word by word: each glyph above its letters, above its meaning. */
export function Interlinear({
  columns,
  perLine,
}: {
  columns: readonly Column[];
  perLine?: number;
}): ReactNode {
  const style = perLine ? { minWidth: `${100 / (perLine + 0.6)}%` } : undefined;
  return (
    <ol className="interlinear">
      {columns.map(({ glyph, text, gloss, lit, pointed }, at) => (
        <li
          key={at}
          className={lit ? 'lit' : undefined}
          data-pointed={pointed === true || undefined}
          style={style}
        >
          <Sign glyph={glyph} />
          <span className="letters">{text}</span>
          <span className="gloss">{gloss}</span>
        </li>
      ))}
    </ol>
  );
}

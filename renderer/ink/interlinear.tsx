import type { ReactNode } from 'react';
import type { Glyph } from '../../shared/script/glyph.ts';
import { Sign } from './sign.tsx';

export interface Column {
  glyph: Glyph | undefined;
  text: string;
  gloss?: string;
  /** The form it has just replaced, which is shown struck out. */
  struck?: string | undefined;
  lit?: boolean;
}

/** A sentence word by word: each glyph above its letters, above its meaning. */
export function Interlinear({ columns }: { columns: readonly Column[] }): ReactNode {
  return (
    <ol className="interlinear">
      {columns.map(({ glyph, text, gloss, struck, lit }, at) => (
        <li key={at} className={lit ? 'lit' : undefined}>
          <Sign glyph={glyph} />
          <span className="letters">{text}</span>
          {gloss && <span className="gloss">{gloss}</span>}
          {struck && <del>{struck}</del>}
        </li>
      ))}
    </ol>
  );
}

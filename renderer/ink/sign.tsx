import { memo, type ReactNode } from 'react';
import type { Glyph } from '../../shared/script/glyph.ts';
import { forNib, NIB, VIEW_BOX } from './nib.ts';

/** A glyph at rest, one em square. Without a glyph it holds the space. */
export const Sign = memo(function Sign({ glyph }: { glyph: Glyph | undefined }): ReactNode {
  return (
    <svg className="sign" viewBox={VIEW_BOX} aria-hidden>
      {glyph && <path d={forNib(glyph.join(''))} {...NIB} />}
    </svg>
  );
});

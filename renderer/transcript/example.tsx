import type { ReactNode } from 'react';
import type { ChangeRecord } from '../../shared/language/change.ts';
import { Shift } from '../ink/shift.tsx';
import { Sign } from '../ink/sign.tsx';
import { useView } from '../wall/store.ts';

const MAX_SIGNS = 8;

/** A word's change takes one line. A sentence's takes three: before, after and English. */
export function Example({ before, after, english }: ChangeRecord['examples'][number]): ReactNode {
  return (
    <p className="example" data-sentence={/[.?]$/.test(after) || undefined}>
      <Shift before={before} after={after} /> <small>{english}</small>
    </p>
  );
}

/** A few of the signs that a change has touched. */
export function Redrawn({ wordIds }: { wordIds: readonly string[] }): ReactNode {
  const words = useView((view) => view.words);
  return (
    <p className="redrawn">
      {wordIds.slice(0, MAX_SIGNS).map((id) => (
        <Sign key={id} glyph={words.get(id)?.glyph} />
      ))}
    </p>
  );
}

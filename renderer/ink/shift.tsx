import { diffArrays } from 'diff';
import type { ReactNode } from 'react';

/** For each of `own`, whether it is missing from `others` or has moved. */
export function unshared(own: string[], others: string[]): boolean[] {
  return diffArrays(others, own).flatMap(({ value, added, removed }) =>
    removed ? [] : value.map(() => added),
  );
}

/** A form with the letters that tell it from another picked out, or a sentence with the words. */
export function Altered({ text, from }: { text: string; from: string }): ReactNode {
  const unit = /[.?]$/.test(text) ? /[^ .?]+|[.?]/gu : /\P{M}\p{M}*/gu;
  const found = [...text.matchAll(unit)];
  const differs = unshared(
    found.map(([each]) => each),
    from.match(unit) ?? [],
  );
  return found.map(({ index }, at) => {
    const part = text.slice(index, found[at + 1]?.index);
    return differs[at] ? (
      <span key={at} className="changed">
        {part}
      </span>
    ) : (
      part
    );
  });
}

/** An old form and the one that replaced it. A birth has no old form, and a death no new one. */
export function Shift({ before, after }: { before: string; after: string }): ReactNode {
  if (!after) return <del>{before}</del>;
  if (!before || before === after) return <span className="changed">{after}</span>;
  const isLoss = after.length < before.length && !before.includes('+');
  return (
    <>
      <span className="old">{isLoss ? <Altered text={before} from={after} /> : before}</span>{' '}
      <span>
        <span className="old">→&nbsp;</span>
        <Altered text={after} from={before} />
      </span>
    </>
  );
}

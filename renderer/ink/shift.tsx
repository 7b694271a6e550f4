import type { ReactNode } from 'react';

/** Letters with their accents, or in a sentence whole words. */
const unitsOf = (text: string, byWords: boolean): string[] =>
  text.match(byWords ? /[^ .?]+|./gu : /\P{M}\p{M}*/gu) ?? [];

/** `text` in three parts, of which only the middle differs from `other`. */
export function difference(text: string, other: string): [string, string, string] {
  const byWords = `${text}${other}`.includes(' ');
  const [own, others] = [unitsOf(text, byWords), unitsOf(other, byWords)];
  const shortest = Math.min(own.length, others.length);
  let [head, tail] = [0, 0];
  while (head < shortest && own[head] === others[head]) head++;
  while (head + tail < shortest && own.at(-1 - tail) === others.at(-1 - tail)) tail++;
  const end = own.length - tail;
  return [own.slice(0, head).join(''), own.slice(head, end).join(''), own.slice(end).join('')];
}

/** A form with the letters that tell it from another picked out. */
export function Altered({ text, from }: { text: string; from: string }): ReactNode {
  const [head, changed, tail] = difference(text, from);
  return (
    <>
      {head}
      <span className="changed">{changed}</span>
      {tail}
    </>
  );
}

/** An old form and the one that replaced it. A birth has no old form, and a death no new one. */
export function Shift({ before, after }: { before: string; after: string }): ReactNode {
  if (!after) return <del>{before}</del>;
  if (!before || before === after) return <span className="changed">{after}</span>;
  return (
    <>
      <span className="old">{before}</span>{' '}
      <span className="new">
        <span className="old">→&nbsp;</span>
        <Altered text={after} from={before} />
      </span>
    </>
  );
}

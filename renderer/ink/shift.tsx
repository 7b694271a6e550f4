import type { ReactNode } from 'react';

/** An old form and the one that replaced it. A birth has no old form, and a death no new one. */
export function Shift({ before, after }: { before: string; after: string }): ReactNode {
  if (!after) return <del>{before}</del>;
  return (
    <>
      {before && before !== after && <span className="old">{before} → </span>}
      <span className="new">{after}</span>
    </>
  );
}

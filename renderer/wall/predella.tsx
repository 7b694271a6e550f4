import type { ReactNode } from 'react';

/** The band along the foot of a triptych. It begins at the same height on all three screens. */
export function Predella({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="predella">
      <p className="divider">
        <span className="excerpt">{title}</span>
      </p>
      {children}
    </section>
  );
}

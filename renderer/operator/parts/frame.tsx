import type { ReactNode } from 'react';

interface Props {
  title: string;
  children?: ReactNode;
}

export function Heading({ title, children }: Props): ReactNode {
  return (
    <header>
      <h1>{title}</h1>
      <p>{children}</p>
    </header>
  );
}

export function Part({ title, children }: Props): ReactNode {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** A thing and a remark on it at the left, and what can be done about it at the right. */
export function Row({ title, note, children }: Props & { note?: ReactNode }): ReactNode {
  return (
    <div className="row" role="group" aria-label={title}>
      <div>
        <h3>{title}</h3>
        {note && <p className="note">{note}</p>}
      </div>
      <div className="buttons">{children}</div>
    </div>
  );
}

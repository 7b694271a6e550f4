import type { ReactNode } from 'react';
import { useWall } from '../wall/store.ts';
import { Colophon } from './colophon.tsx';
import { Footnote } from './footnote.tsx';
import { Heading } from './heading.tsx';
import { Legacy } from './legacy.tsx';
import { Scroll } from './scroll.tsx';

export function Transcript(): ReactNode {
  const finale = useWall((wall) => wall.finale);
  return (
    <>
      <section className="upper">
        <Heading />
        {finale ? <Legacy finale={finale} /> : <Scroll />}
        <Footnote />
      </section>
      <Colophon />
    </>
  );
}

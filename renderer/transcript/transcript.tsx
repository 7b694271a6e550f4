import type { ReactNode } from 'react';
import { useWall } from '../wall/store.ts';
import { Colophon } from './colophon.tsx';
import { Footnote } from './footnote.tsx';
import { Heading } from './heading.tsx';
import { Legacy } from './legacy.tsx';
import { Programme } from './programme.tsx';
import { Scroll } from './scroll.tsx';

function Body(): ReactNode {
  const finale = useWall((wall) => wall.finale);
  const isEmpty = useWall(({ entries }) => entries.length === 0);
  if (finale) return <Legacy finale={finale} />;
  return isEmpty ? <Programme /> : <Scroll />;
}

export function Transcript(): ReactNode {
  return (
    <>
      <section className="upper">
        <Heading />
        <Body />
        <Footnote />
      </section>
      <Colophon />
    </>
  );
}

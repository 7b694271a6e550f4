import type { ReactNode } from 'react';
import { numeral } from '../wall/wording.ts';
import { useAnswer } from './answer.ts';
import { LookUp, type Found } from './look-up.tsx';
import { Translator } from './translator.tsx';

export function Phone(): ReactNode {
  const { value } = useAnswer<Found>('/api/words');
  return (
    <main className="phone">
      <header>
        <p className="label">{value && `Generation ${numeral(value.generation)}`}</p>
        <h1>{value?.title ?? document.title}</h1>
        <nav>
          <a href="/">Watch it change</a>
          <a href="#font">Take the font</a>
        </nav>
      </header>
      <Translator />
      <LookUp />
      <section id="font">
        <h2 className="rubric">Today’s font</h2>
        <p>Every sign as it stands now. By tomorrow some will have changed.</p>
        <nav>
          <a href="/font.otf" download>
            OpenType
          </a>
          <a href="/font.ttf" download>
            TrueType
          </a>
        </nav>
      </section>
    </main>
  );
}

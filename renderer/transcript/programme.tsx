import type { ReactNode } from 'react';
import { LAYERS, type Layer } from '../../shared/language/layers.ts';
import { useWall } from '../wall/store.ts';
import { LAYER_NAMES, numeral } from '../wall/wording.ts';

const QUESTIONS: Record<Layer, string> = {
  phonetics: 'How should it sound?',
  grammar: 'How should its words combine?',
  dictionary: 'What still needs a name?',
  logography: 'How should it be written?',
};

/** Stands on the page until a generation's first question is put. */
export function Programme(): ReactNode {
  const generation = useWall((wall) => wall.generation);
  return (
    <section className="programme scene">
      <h2>
        Generation {numeral(generation)} takes up the language, and has four questions to settle.
      </h2>
      {LAYERS.map((layer) => (
        <div key={layer} className="entry" data-layer={layer}>
          <p className="margin rubric">{LAYER_NAMES[layer]}</p>
          <p className="question">{QUESTIONS[layer]}</p>
        </div>
      ))}
    </section>
  );
}

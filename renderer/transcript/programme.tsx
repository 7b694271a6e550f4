import type { ReactNode } from 'react';
import { LAYERS, type Layer } from '../../shared/language/layers.ts';
import { Sign } from '../ink/sign.tsx';
import { useView } from '../wall/store.ts';

/** Each under the sign of the word that Toki Pona has for it, for as long as that word lives. */
const QUESTIONS: Record<Layer, { wordId: string; question: string }> = {
  phonetics: { wordId: 'kalama', question: 'How should it sound?' },
  grammar: { wordId: 'nasin', question: 'How should its words combine?' },
  dictionary: { wordId: 'nimi', question: 'What still needs a name?' },
  logography: { wordId: 'sitelen', question: 'How should it be written?' },
};

/** Stands on the page until a generation's first question is put. */
export function Programme(): ReactNode {
  const words = useView((view) => view.words);
  return (
    <ol className="programme scene">
      {LAYERS.map((layer) => (
        <li key={layer} className="entry" data-layer={layer}>
          <Sign glyph={words.get(QUESTIONS[layer].wordId)?.glyph} />
          {QUESTIONS[layer].question}
        </li>
      ))}
    </ol>
  );
}

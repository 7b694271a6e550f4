import type { ReactNode } from 'react';
import type { WallSentence } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';
import { Interlinear } from '../ink/interlinear.tsx';
import { Predella } from '../wall/predella.tsx';
import { useView, useWall } from '../wall/store.ts';

/** A sentence with its glosses. The light passes from word to word, like a reader's finger. */
export function ReadAloud({
  words,
  perLine,
}: {
  words: WallSentence['words'];
  perLine?: number;
}): ReactNode {
  const living = useView((view) => view.words);
  const finger = useView(({ beat }) => beat % words.length);
  return (
    <Interlinear
      perLine={perLine}
      columns={words.map((word, at) => ({
        ...word,
        glyph: living.get(word.wordId)?.glyph,
        lit: at === finger,
      }))}
    />
  );
}

/** One sentence of the passage as it is now, beside its first form. */
export function ThenAndNow({ at }: { at: number }): ReactNode {
  const sentence = useWall(({ language }) => language.passage[at]);
  const first = useWall(({ pastPassages }) => pastPassages[0]?.sentences[at]?.text);
  const origin = useWall(({ language }) => language.origin);
  if (!sentence) return null;
  return (
    <Predella title="the fable every generation retells">
      <Fit key={at} className="then-and-now scene" content={sentence}>
        <ReadAloud words={sentence.words} />
        <p className="running english">{sentence.english}</p>
        <p className="running first-form">
          {first === sentence.text ? (
            <span className="label">still as in {origin}</span>
          ) : (
            <>
              <span className="label">in {origin}</span> <i>{first}</i>
            </>
          )}
        </p>
      </Fit>
    </Predella>
  );
}

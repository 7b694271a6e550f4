import type { ReactNode } from 'react';
import type { WallSentence } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';
import { Interlinear } from '../ink/interlinear.tsx';
import { Predella } from '../wall/predella.tsx';
import { useView, useWall } from '../wall/store.ts';

interface ReadAloudProps {
  words: WallSentence['words'];
  /** The id of a word to light. */
  subject?: string | undefined;
  perLine?: number;
}

/** A sentence with its glosses. An underline passes from word to word, like a reader's finger. */
export function ReadAloud({ words, subject, perLine }: ReadAloudProps): ReactNode {
  const living = useView((view) => view.words);
  const finger = useView(({ beat }) => beat % words.length);
  return (
    <Interlinear
      perLine={perLine}
      columns={words.map((word, at) => ({
        ...word,
        glyph: living.get(word.wordId)?.glyph,
        lit: word.wordId === subject,
        pointed: at === finger,
      }))}
    />
  );
}

/** One sentence of the passage as it is now, beside its first form. */
export function ThenAndNow({ at, subject }: { at: number; subject?: string }): ReactNode {
  const sentence = useWall(({ language }) => language.passage[at]);
  const first = useWall(({ pastPassages }) => pastPassages[0]?.sentences[at]?.text);
  const origin = useWall(({ language }) => language.origin);
  if (!sentence) return null;
  return (
    <Predella
      title={
        subject ? 'from the fable written round the ring' : 'the fable every generation retells'
      }
    >
      <Fit key={at} className="then-and-now scene" content={sentence}>
        <ReadAloud subject={subject} words={sentence.words} />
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

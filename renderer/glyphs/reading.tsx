import type { ReactNode } from 'react';
import { Fit } from '../ink/fit.tsx';
import { Sign } from '../ink/sign.tsx';
import { useView, useWall } from '../wall/store.ts';

function Signs({ wordIds }: { wordIds: readonly string[] }): ReactNode {
  const words = useView((view) => view.words);
  const finger = useView(({ beat }) => beat % wordIds.length);
  return (
    <ol className="signs">
      {wordIds.map((id, at) => (
        <li key={at} className={at === finger ? 'lit' : undefined}>
          <Sign glyph={words.get(id)?.glyph} />
        </li>
      ))}
    </ol>
  );
}

function verdictOn(at: number, chosen: number | null, answer: number | null): string {
  if (at === answer) return at === chosen ? 'chosen, and right' : 'what it meant';
  return at === chosen ? 'chosen, and wrong' : '';
}

/** The test of understanding, which a visitor can take before the reader does. */
export function Reading(): ReactNode {
  const reading = useWall((wall) => wall.reading);
  if (!reading) return null;
  const { text, gloss, wordIds, choices, chosen, answer } = reading;
  const outcome = chosen === answer ? 'The reader understood' : 'The reader misunderstood';
  return (
    <>
      <p className="caption rubric">A test of understanding</p>
      <Fit className="puzzle" content={text}>
        <Signs wordIds={wordIds} />
        <h2>{text}</h2>
        <p className="running gloss" data-withheld={answer === null || undefined}>
          {gloss}
        </p>
      </Fit>
      <h2 className="outcome">{answer === null ? 'What does it mean?' : outcome}</h2>
      <Fit className="choices" content={choices}>
        {choices.map((choice, at) => (
          <div key={at} data-right={answer === null ? undefined : at === answer}>
            <p className="running">
              {at === chosen && at !== answer ? <del>{choice}</del> : choice}
            </p>
            <p className="label">{verdictOn(at, chosen, answer)}</p>
          </div>
        ))}
      </Fit>
    </>
  );
}

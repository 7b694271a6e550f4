import type { ReactNode } from 'react';
import type { WallPuzzle } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';
import { Predella } from '../wall/predella.tsx';
import { useWall } from '../wall/store.ts';
import { ReadAloud } from './sentence.tsx';

const MAX_WORDS_IN_A_LINE = 4;

/** Lines of nearly equal length, so that no word is left on its own. */
function lineLength({ length }: WallPuzzle['words']): number {
  return length === 4 ? 2 : Math.ceil(length / Math.ceil(length / MAX_WORDS_IN_A_LINE));
}

/** The test of understanding, which a visitor can take before the reader does. */
export function Reading(): ReactNode {
  const reading = useWall((wall) => wall.reading);
  if (!reading) return null;
  const { words, choices, chosen, answer } = reading;
  const isOpen = answer === null;
  const outcome = chosen === answer ? 'The agent read it rightly' : 'The agent misread it';
  return (
    <>
      <section className="upper" data-open={isOpen || undefined}>
        <p className="caption rubric">A test of understanding</p>
        <Fit className="puzzle" content={words}>
          <ReadAloud words={words} perLine={lineLength(words)} />
        </Fit>
        <h2 className="outcome">{isOpen ? 'What does it say?' : outcome}</h2>
      </section>
      <Predella title={isOpen ? 'one of these four' : 'what it said'}>
        <Fit className="choices" content={choices}>
          {choices.map((choice, at) => (
            <p key={at} className="running" data-right={isOpen ? undefined : at === answer}>
              {at === chosen && at !== answer ? <del>{choice}</del> : choice}
            </p>
          ))}
        </Fit>
      </Predella>
    </>
  );
}

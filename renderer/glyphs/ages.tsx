import type { ReactNode } from 'react';
import { Fit } from '../ink/fit.tsx';
import { Predella } from '../wall/predella.tsx';
import { useView, useWall } from '../wall/store.ts';
import { era } from '../wall/wording.ts';
import { ReadAloud } from './sentence.tsx';

const BEATS_PER_SENTENCE = 12;

/** One sentence as each remembered generation said it, with what was new to it lit. */
export function Ages(): ReactNode {
  const { passage, origin } = useWall((wall) => wall.language);
  const past = useWall((wall) => wall.pastPassages);
  const at = useView(({ beat }) => Math.floor(beat / BEATS_PER_SENTENCE) % passage.length);
  const sentence = passage[at];
  if (!sentence) return null;
  const strata = past.map(({ generation, sentences }) => ({
    generation,
    words: sentences[at]?.words.map(({ text }) => text) ?? [],
  }));
  return (
    <>
      <section className="upper">
        <p className="caption rubric">One sentence, down the generations</p>
        <Fit key={at} className="ages scene" content={sentence}>
          <h2 className="quoted">{sentence.english}</h2>
          {strata.map(({ generation, words }, row) => (
            <div key={generation}>
              <p className="label">{era(generation, origin)}</p>
              <p className="running">
                {words.map((word, place) => (
                  <span
                    key={place}
                    className={strata[row - 1]?.words.includes(word) === false ? 'lit' : undefined}
                  >
                    {word}{' '}
                  </span>
                ))}
              </p>
            </div>
          ))}
        </Fit>
      </section>
      <Predella title="and as it is written today">
        <Fit key={at} className="today scene" content={sentence}>
          <ReadAloud words={sentence.words} />
        </Fit>
      </Predella>
    </>
  );
}

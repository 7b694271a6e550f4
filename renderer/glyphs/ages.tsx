import type { ReactNode } from 'react';
import { Fit } from '../ink/fit.tsx';
import { useView, useWall } from '../wall/store.ts';
import { era } from '../wall/wording.ts';
import { ReadAloud } from './sentence.tsx';

const BEATS_PER_SENTENCE = 14;

/** One sentence as each remembered generation said it, down to the present. */
export function Ages(): ReactNode {
  const { passage, origin } = useWall((wall) => wall.language);
  const past = useWall((wall) => wall.pastPassages);
  const at = useView(({ beat }) => Math.floor(beat / BEATS_PER_SENTENCE) % passage.length);
  const sentence = passage[at];
  if (!sentence) return null;
  const strata = past
    .map(({ generation, sentences }) => ({ generation, text: sentences[at]?.text }))
    .filter(
      ({ text }, row, all) => row === 0 || ![all[row - 1]?.text, sentence.text].includes(text),
    );
  return (
    <>
      <p className="caption rubric">One sentence, down the generations</p>
      <Fit key={at} className="ages scene" content={sentence}>
        <h2>“{sentence.english}”</h2>
        <ol className="strata">
          {strata.map(({ generation, text }) => (
            <li key={generation}>
              <p className="label">{era(generation, origin)}</p>
              <p className="running">{text}</p>
            </li>
          ))}
          <li>
            <p className="rubric">now</p>
            <ReadAloud words={sentence.words} />
          </li>
        </ol>
      </Fit>
    </>
  );
}

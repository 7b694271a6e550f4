import type { ReactNode } from 'react';
import type { WallSentence } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';
import { Interlinear } from '../ink/interlinear.tsx';
import { unshared } from '../ink/shift.tsx';
import { useView, useWall } from '../wall/store.ts';
import { rewrittenSentence, freshDecision } from '../wall/view.ts';
import { ThenAndNow } from './sentence.tsx';

/** A sentence with the words lit that the other lacks, or has elsewhere. */
function Compared({ sentence, other }: { sentence: WallSentence; other: WallSentence }): ReactNode {
  // A particle that has just worn away has left the dictionary, but not yet its place.
  const places = useView((view) => view.places);
  const texts = ({ words }: WallSentence): string[] => words.map(({ text }) => text);
  const differs = unshared(texts(sentence), texts(other));
  return (
    <Interlinear
      columns={sentence.words.map((word, at) => ({
        ...word,
        glyph: places.find((place) => place.word.id === word.wordId)?.word.glyph,
        lit: differs[at],
      }))}
    />
  );
}

/** A sentence of the fable before and after a change of grammar. */
export function Rewording(): ReactNode {
  const passage = useWall(({ language }) => language.passage);
  const replaced = useWall((wall) => freshDecision(wall)?.replaced.passage);
  const at = useWall(rewrittenSentence) ?? 0;
  const [before, after] = [replaced?.[at], passage[at]];
  if (!before || !after) return null;
  const another = passage.findIndex(
    ({ text }, row) => row !== at && text !== replaced?.[row]?.text,
  );
  return (
    <>
      <section className="upper">
        <p className="caption rubric">A sentence is rebuilt</p>
        <Fit className="rewording" content={after}>
          <h2 className="quoted">{after.english}</h2>
          <div className="former">
            <p className="label">until now</p>
            <Compared sentence={before} other={after} />
          </div>
          <div>
            <p className="rubric">from now on</p>
            <Compared sentence={after} other={before} />
          </div>
        </Fit>
      </section>
      <ThenAndNow at={another === -1 ? (at + 1) % passage.length : another} />
    </>
  );
}

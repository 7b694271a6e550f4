import { memo, type ReactNode } from 'react';
import { Fit } from '../ink/fit.tsx';
import { useSweep } from '../ink/motion.ts';
import { Sign } from '../ink/sign.tsx';
import { SweepLight } from '../ink/sweep-light.tsx';
import { useView, useWall, useWord } from '../wall/store.ts';
import { rewrittenSentence, freshDecision } from '../wall/view.ts';
import { ThenAndNow } from './sentence.tsx';

const BEATS_PER_SENTENCE = 6;

interface WrittenProps {
  wordId: string;
  text: string;
  opensSentence: boolean;
  /** Its form before the law that is passing, if that differs. */
  old: string | undefined;
  lit: boolean;
}

/** Old form and new both hold their room from the start, so that the sweep moves no word. */
const Written = memo(function Written({
  wordId,
  text,
  opensSentence,
  old,
  lit,
}: WrittenProps): ReactNode {
  const glyph = useWord(wordId)?.glyph;
  const isWaiting = old !== undefined && !lit;
  return (
    <li className={lit ? 'lit' : undefined} data-verse={opensSentence || undefined}>
      <Sign glyph={glyph} />
      <span className="letters">{isWaiting ? old : text}</span>
      {old !== undefined && lit && <del>{old}</del>}
      {old !== undefined && <span className="room">{lit ? old : text}</span>}
    </li>
  );
});

/** The whole fable as a manuscript page. A sound law passes down it, correcting words. */
export function Passage(): ReactNode {
  const passage = useWall(({ language }) => language.passage);
  const decision = useWall(freshDecision);
  const rewritten = useWall(rewrittenSentence);
  const reading = useView(({ beat }) => Math.floor(beat / BEATS_PER_SENTENCE) % passage.length);
  const before = rewritten === undefined ? undefined : decision?.replaced.passage;
  const progress = useSweep(before && decision?.id);

  const words = passage.flatMap((sentence, row) =>
    sentence.words.map(({ wordId, text }, at) => {
      const old = before?.[row]?.words[at]?.text;
      return { wordId, text, row, opensSentence: at === 0, old: old === text ? undefined : old };
    }),
  );
  return (
    <>
      <section className="upper">
        <p className="caption rubric">
          {before ? 'The change passes through the fable' : 'The fable, as it is told today'}
        </p>
        <Fit className="passage" content={passage}>
          <ol data-hushed={before ? true : undefined}>
            {words.map(({ row, ...word }, at) => (
              <Written
                key={at}
                {...word}
                lit={
                  before ? word.old !== undefined && progress > at / words.length : row === reading
                }
              />
            ))}
          </ol>
        </Fit>
        <SweepLight progress={progress} />
      </section>
      <ThenAndNow at={rewritten ?? reading} />
    </>
  );
}

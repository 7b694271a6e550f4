import type { ReactNode } from 'react';
import type { WallSentence } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';
import { Interlinear, type Column } from '../ink/interlinear.tsx';
import { useSweep } from '../ink/motion.ts';
import { useView, useWall } from '../wall/store.ts';
import { freshDecision } from '../wall/view.ts';

const SENTENCES_SHOWN = 5;

interface VerseProps {
  sentence: WallSentence;
  before: WallSentence;
  /** How much of this sentence the change has passed over, from 0 to 1. */
  swept: number;
}

function Verse({ sentence, before, swept }: VerseProps): ReactNode {
  const living = useView((view) => view.words);
  const sameOrder =
    before.words.length === sentence.words.length &&
    before.words.every(({ wordId }, at) => wordId === sentence.words[at]?.wordId);

  // A word at a time where only the forms differ, and all at once where words have moved.
  const shown = sameOrder || swept > 0.5 ? sentence : before;
  const columns = shown.words.map(({ wordId, text }, at): Column => {
    const glyph = living.get(wordId)?.glyph;
    const old = sameOrder ? before.words[at] : before.words.find((word) => word.wordId === wordId);
    if (shown === before) return { glyph, text };
    if (sameOrder && swept <= at / shown.words.length) return { glyph, text: old?.text ?? text };
    if (sameOrder)
      return { glyph, text, ...(old?.text !== text && { lit: true, struck: old?.text }) };
    return { glyph, text, lit: old?.text !== text || before.words[at] !== old };
  });
  return (
    <li className="verse">
      <Interlinear columns={columns} />
      {!sameOrder && shown === sentence && <del className="whole">{before.text}</del>}
      <p className="running english">{sentence.english}</p>
    </li>
  );
}

/** The fable. After a decision it shows the sentences that changed, being corrected. */
export function Passage(): ReactNode {
  const passage = useWall(({ language }) => language.passage);
  const decision = useWall(freshDecision);
  const progress = useSweep(decision?.id);

  const verses = passage.map((sentence, at) => ({
    at,
    sentence,
    before: decision?.replaced.passage[at] ?? sentence,
  }));
  const isSame = ({ sentence, before }: (typeof verses)[number]): number =>
    Number(sentence.text === before.text);
  const shown = verses
    .toSorted((a, b) => isSame(a) - isSame(b))
    .slice(0, SENTENCES_SHOWN)
    .sort((a, b) => a.at - b.at);
  const changes = !shown.every(isSame);
  return (
    <>
      <p className="caption rubric">
        {changes
          ? 'The change passes through the fable'
          : 'The fable that every generation retells'}
      </p>
      <Fit className="passage" content={progress === 1 ? passage : progress}>
        <ol>
          {shown.map(({ at, ...verse }, row) => (
            <Verse key={at} {...verse} swept={progress * shown.length - row} />
          ))}
        </ol>
      </Fit>
    </>
  );
}

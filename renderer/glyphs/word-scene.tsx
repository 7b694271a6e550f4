import type { ReactNode } from 'react';
import type { Effect } from '../../shared/language/change.ts';
import { GreatSign } from '../ink/great-sign.tsx';
import { useView, useWall, useWord } from '../wall/store.ts';
import { freshDecision, type View } from '../wall/view.ts';
import { Easel, Headword } from './easel.tsx';
import { ThenAndNow } from './sentence.tsx';

const NEWS: Record<Effect['kind'], string> = {
  born: 'A word is born',
  form: 'A word changes its sound',
  meaning: 'A word changes its meaning',
  glyph: 'The signs change their shape',
  retired: 'A word dies',
};

/** A sentence of the passage that uses the word, or else the next one. */
function sentenceFor({ wall, gaze }: View): number {
  const { passage } = wall.language;
  const at = passage.findIndex(({ words }) => words.some(({ wordId }) => wordId === gaze.wordId));
  return at >= 0 ? at : gaze.since % passage.length;
}

/** The word under discussion, written large. */
export function WordScene(): ReactNode {
  const wordId = useView(({ gaze }) => gaze.wordId);
  const isSpoken = useView(({ gaze }) => gaze.wordId === gaze.heard);
  const sentence = useView(sentenceFor);
  const decision = useWall(freshDecision);
  const living = useWord(wordId);
  const standIn = useWall(({ language }) => language.words[0]);

  const effect = decision?.change.effects[0];
  const news = effect?.wordId === wordId ? effect?.kind : undefined;
  const earlier = news && decision?.replaced.word;
  const word = living ?? earlier ?? standIn;
  if (!word) return null;
  const caption = isSpoken ? 'The word under discussion' : 'A word of the language';
  return (
    <>
      <p className="caption rubric">{news ? NEWS[news] : caption}</p>
      <div className="portrait" data-news={news}>
        <Easel>
          <GreatSign glyph={word.glyph} from={news === 'glyph' ? earlier?.glyph : undefined} />
        </Easel>
        <Headword word={word}>
          <p className="sound">[{word.ipa}]</p>
          <p className="running definition excerpt">{word.definition}</p>
        </Headword>
      </div>
      <p className="divider">from the fable that every generation retells</p>
      <ThenAndNow at={sentence} />
    </>
  );
}

import type { ReactNode } from 'react';
import type { Effect } from '../../shared/language/change.ts';
import { Fit } from '../ink/fit.tsx';
import { GreatSign } from '../ink/great-sign.tsx';
import { Shift } from '../ink/shift.tsx';
import { Sign } from '../ink/sign.tsx';
import { useView, useWall, useWord } from '../wall/store.ts';
import { freshDecision, type View } from '../wall/view.ts';
import { FableRing, Medallion } from './medallion.tsx';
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

/** The words that a compound was made from, if they all still live. */
function Parts({ wordIds }: { wordIds: readonly string[] }): ReactNode {
  const living = useView((view) => view.words);
  const parts = wordIds.flatMap((id) => living.get(id) ?? []);
  if (parts.length < wordIds.length) return null;
  return parts.map(({ glyph, gloss }, at) => (
    <span key={at}>
      {at === 0 ? '\u2003from ' : ' + '}
      <span className="mention">
        <Sign glyph={glyph} />
        {gloss}
      </span>
    </span>
  ));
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
  const caption = isSpoken ? 'A word just spoken' : 'A word of the language';
  return (
    <>
      <section className="upper" data-news={news}>
        <p className="caption rubric">{news ? NEWS[news] : caption}</p>
        <Medallion rings={<FableRing sentence={sentence} />}>
          <GreatSign
            dying={news === 'retired'}
            glyph={word.glyph}
            from={news === 'glyph' ? earlier?.glyph : undefined}
          />
        </Medallion>
        <Fit key={word.id} className="headword scene" content={word}>
          <h2>{news === 'form' && effect ? <Shift {...effect} /> : word.spelling}</h2>
          <p className="running definition excerpt">{word.definition}</p>
          <p className="sound">
            [{word.ipa}]<Parts wordIds={word.parts} />
          </p>
        </Fit>
      </section>
      <ThenAndNow subject={word.id} at={sentence} />
    </>
  );
}

import type { ReactNode } from 'react';
import type { WallWord } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';
import { Altered } from '../ink/shift.tsx';
import { Sign } from '../ink/sign.tsx';
import { Predella } from '../wall/predella.tsx';
import { useView, useWall } from '../wall/store.ts';
import { freshDecision, wander, type View } from '../wall/view.ts';
import { era } from '../wall/wording.ts';
import { milestones } from './milestones.ts';

/** The word in the centre, unless it has no history and another has. */
function featured({ wall, words, gaze }: View): WallWord | undefined {
  const decision = freshDecision(wall);
  const word = words.get(gaze.wordId ?? '') ?? decision?.replaced.word ?? undefined;
  if (word && (decision || word.lineage.length > 1)) return word;
  const storied = wall.language.words.filter(({ lineage }) => lineage.length > 1);
  return wander(storied, gaze.since) ?? word ?? wall.language.words[0];
}

/** The words that a newborn was made from stand where its earlier forms will. */
function Parents({ wordIds }: { wordIds: readonly string[] }): ReactNode {
  const living = useView((view) => view.words);
  return wordIds
    .flatMap((id) => living.get(id) ?? [])
    .map(({ glyph, spelling, gloss }, at) => (
      <li key={at} className="parent">
        <p className="label">made from</p>
        <Sign glyph={glyph} />
        <p className="letters">{spelling}</p>
        <p className="cause excerpt">“{gloss}”</p>
      </li>
    ));
}

export function Ancestry(): ReactNode {
  const word = useView(featured);
  const origin = useWall(({ language }) => language.origin);
  if (!word) return null;
  const stages = milestones(word);
  return (
    <Predella title={`the life of the word for “${word.gloss}”`}>
      <Fit key={word.id} className="ancestry scene" content={word}>
        <ol>
          {stages.length === 1 && <Parents wordIds={word.parts.slice(0, 3)} />}
          {stages.map(({ generation, glyph, spelling, gloss, cause }, at) => (
            <li key={at}>
              <p className="label">{era(generation, origin)}</p>
              <Sign glyph={glyph} />
              <p className="letters">
                <Altered text={spelling} from={stages[at - 1]?.spelling ?? spelling} />
              </p>
              <p className="cause excerpt">
                {gloss === word.gloss ? cause.split('; ')[0] : `meant “${gloss}”`}
              </p>
            </li>
          ))}
          {stages.length === 1 && word.parts.length === 0 && (
            <li className="unwritten">
              <p className="label">to come</p>
              <Sign glyph={undefined} />
              <p className="cause">whatever the agents make of it</p>
            </li>
          )}
        </ol>
      </Fit>
    </Predella>
  );
}

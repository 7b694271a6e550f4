import type { ReactNode } from 'react';
import type { Stage } from '../../shared/language/word.ts';
import type { WallWord } from '../../shared/protocol/wall.ts';
import { Fit } from '../ink/fit.tsx';
import { Sign } from '../ink/sign.tsx';
import { useView, useWall } from '../wall/store.ts';
import { freshDecision, wander, type View } from '../wall/view.ts';
import { era } from '../wall/wording.ts';

const MAX_STAGES = 4;

/** The word in the centre, unless it has no history and another has. */
function featured({ wall, words, gaze }: View): WallWord | undefined {
  const decision = freshDecision(wall);
  const word = words.get(gaze.wordId ?? '') ?? decision?.replaced.word ?? undefined;
  if (word && (decision || word.lineage.length > 1)) return word;
  const storied = wall.language.words.filter(({ lineage }) => lineage.length > 1);
  return wander(storied, gaze.since) ?? word ?? wall.language.words[0];
}

/** The first stage, the last and a few evenly between, each with the glyph it then had. */
function milestones({ lineage }: WallWord): Stage[] {
  const count = Math.min(MAX_STAGES, lineage.length);
  const kept = Array.from({ length: count }, (_, step) =>
    Math.round((step * (lineage.length - 1)) / Math.max(1, count - 1)),
  );
  return lineage.flatMap((stage, at) => {
    const glyph = lineage.slice(0, at + 1).findLast((earlier) => earlier.glyph)?.glyph;
    return kept.includes(at) ? [{ ...stage, glyph }] : [];
  });
}

export function Ancestry(): ReactNode {
  const word = useView(featured);
  const origin = useWall(({ language }) => language.origin);
  const stages = word ? milestones(word) : [];
  const finger = useView(({ beat }) => Math.floor(beat / 2) % stages.length);
  if (!word) return null;
  return (
    <>
      <p className="divider">the life of one word</p>
      <Fit key={word.id} className="ancestry scene" content={word}>
        <ol>
          {stages.map(({ generation, glyph, spelling, gloss, cause }, at) => (
            <li key={at} className={at === finger ? 'lit' : undefined}>
              <p className="label">{era(generation, origin)}</p>
              <Sign glyph={at === stages.length - 1 ? word.glyph : glyph} />
              <p className="letters">{spelling}</p>
              <p className="gloss excerpt">‘{gloss}’</p>
              <p className="cause excerpt">{cause}</p>
            </li>
          ))}
        </ol>
      </Fit>
    </>
  );
}

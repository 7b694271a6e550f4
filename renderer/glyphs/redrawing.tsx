import type { ReactNode } from 'react';
import type { Entry, WallState } from '../../shared/protocol/wall.ts';
import { GreatSign } from '../ink/great-sign.tsx';
import { Sign } from '../ink/sign.tsx';
import { Predella } from '../wall/predella.tsx';
import { useView, useWall, useWord } from '../wall/store.ts';
import { freshDecision } from '../wall/view.ts';
import { FableRing, Medallion } from './medallion.tsx';

/** While the wall waits, the drawing is made again this often. */
const BEATS_PER_REPEAT = 5;

/** What this role has said of the latest draft. */
function remarkBy(role: string, { entries }: WallState): Entry | undefined {
  const isBy = (entry: Entry, who: string): boolean =>
    entry.kind === 'turn' && entry.speaker.role === who;
  const since = entries.findLastIndex(
    (entry) => entry.kind === 'redrawing' || isBy(entry, 'draughtsman'),
  );
  return entries.slice(Math.max(0, since)).findLast((entry) => isBy(entry, role));
}

function Remark({ role }: { role: string }): ReactNode {
  const entry = useWall((wall) => remarkBy(role, wall));
  return (
    <div>
      <p className="rubric">The {role}</p>
      <p className="running excerpt" dir="auto">
        {entry?.kind === 'turn' &&
          entry.pieces.map(({ opens, text }) => (opens ? ` ${text}` : text)).join('')}
      </p>
    </div>
  );
}

export function Redrawing(): ReactNode {
  const redrawing = useWall((wall) => wall.redrawing);
  const word = useWord(redrawing?.wordId);
  const isAdopted = useWall((wall) => freshDecision(wall) !== null);
  const repeat = useView(({ quiet }) => Math.floor(quiet / BEATS_PER_REPEAT));
  const circling = useView(({ beat, wall }) => Math.floor(beat / 2) % wall.language.passage.length);
  if (!redrawing || !word) return null;

  const { original, drafts } = redrawing;
  const shapes = [original, ...drafts];
  const glyph = isAdopted ? word.glyph : (drafts.at(-1) ?? original);
  return (
    <>
      <section className="upper">
        <p className="caption rubric">
          {isAdopted ? 'The new sign is adopted' : 'A sign is redrawn'}
        </p>
        <Medallion rings={<FableRing sentence={circling} />}>
          <GreatSign key={repeat} glyph={glyph} from={isAdopted ? original : shapes.at(-2)} />
        </Medallion>
        <h2 className="redrawn-word excerpt">
          {word.spelling} <i>“{word.gloss}”</i>
        </h2>
        <ol className="drafts">
          {shapes.map((shape, at) => (
            <li key={at} aria-current={at === drafts.length}>
              <Sign glyph={shape} />
              <span className="label">{at === 0 ? 'as it was' : `draft ${at}`}</span>
            </li>
          ))}
        </ol>
      </section>
      <Predella title="at the drawing board">
        <div className="remarks">
          <Remark role="draughtsman" />
          <Remark role="critic" />
        </div>
      </Predella>
    </>
  );
}

import { useState, type ReactNode } from 'react';
import { MAX_SPOKEN } from '../../shared/protocol/reducer.ts';
import { Sign } from '../ink/sign.tsx';
import { useView } from '../wall/store.ts';
import { Name } from './cell.tsx';

/** In rem, for a name of 1.5 rem. */
const ROOM = 7.6 / 1.5;

/** Puts each new word where one that is no longer wanted stood, so that no other moves. */
function replacing(shown: readonly string[], wanted: readonly string[]): readonly string[] {
  const arrivals = wanted.filter((id) => !shown.includes(id));
  if (arrivals.length === 0) return shown;
  const kept = shown.map((id) => (wanted.includes(id) ? id : (arrivals.shift() ?? id)));
  return [...kept, ...arrivals];
}

/** The lit words, large enough to read across a room, with their English. */
export function Strip({ lit }: { lit: readonly string[] }): ReactNode {
  const words = useView((view) => view.words);
  const wanted = [...new Set(lit)].filter((id) => words.has(id)).slice(-MAX_SPOKEN);
  const [before, setShown] = useState<readonly string[]>(() =>
    [...words.keys()].slice(-MAX_SPOKEN),
  );
  const shown = replacing(before, wanted);
  if (shown !== before) setShown(shown);
  return (
    <ol className="strip">
      {shown.map((id) => {
        const word = words.get(id);
        return (
          <li key={id} className={wanted.includes(id) ? 'lit' : undefined}>
            <Sign glyph={word?.glyph} />
            <Name text={word?.spelling ?? ''} room={ROOM} />
            <span className="name gloss">{word?.gloss}</span>
          </li>
        );
      })}
    </ol>
  );
}

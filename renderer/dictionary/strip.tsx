import { useState, type ReactNode } from 'react';
import { MAX_SPOKEN } from '../../shared/protocol/reducer.ts';
import { Sign } from '../ink/sign.tsx';
import { useView, useWall } from '../wall/store.ts';

/** Puts each newly spoken word where the longest-silent one stood, so that no other moves. */
function replacing(shown: readonly string[], spoken: readonly string[]): readonly string[] {
  const arrivals = spoken.filter((id) => !shown.includes(id));
  if (arrivals.length === 0) return shown;
  const kept = shown.map((id) => (spoken.includes(id) ? id : (arrivals.shift() ?? id)));
  return [...kept, ...arrivals];
}

/** Names the lit words when the wall is too full to name them all. */
export function Strip(): ReactNode {
  const words = useView((view) => view.words);
  const spoken = useWall((wall) => wall.spoken);
  const [before, setShown] = useState(
    () => [...words.keys()].slice(-MAX_SPOKEN) as readonly string[],
  );
  const shown = replacing(before, spoken);
  if (shown !== before) setShown(shown);
  return (
    <ol className="strip">
      {shown.map((id) => {
        const word = words.get(id);
        return (
          <li key={id} className={id === spoken.at(-1) ? 'lit' : undefined}>
            <Sign glyph={word?.glyph} />
            <span className="name">{word?.spelling}</span>
            <span className="name gloss">{word?.gloss}</span>
          </li>
        );
      })}
    </ol>
  );
}

import type { ReactNode } from 'react';
import { useSweep } from '../ink/motion.ts';
import { Sign } from '../ink/sign.tsx';
import { useWall } from '../wall/store.ts';
import { numeral, percent } from '../wall/wording.ts';
import { ThenAndNow } from './sentence.tsx';

/** Each ring's radius, as a percentage of the wheel's width, and how many signs it holds. */
const RINGS = [
  { radius: 46, count: 36 },
  { radius: 37.5, count: 36 },
];

/** The end of a generation: a wheel of signs, gilded as far round as the language has drifted. */
export function Wheel(): ReactNode {
  const generation = useWall((wall) => wall.generation);
  const { words, origin, passage } = useWall((wall) => wall.language);
  const drift = useWall(({ finale }) => finale?.health.drift ?? 0);
  const gilded = useSweep(`finale ${generation}`) * drift;
  return (
    <>
      <p className="caption rubric">A generation ends</p>
      <div className="wheel">
        {RINGS.map(({ radius, count }, ring) =>
          Array.from({ length: count }, (_, at) => {
            const turn = (at + ring / 2) / count;
            const style = {
              left: `${50 + radius * Math.sin(turn * 2 * Math.PI)}%`,
              top: `${50 - radius * Math.cos(turn * 2 * Math.PI)}%`,
              fontSize: `${radius * 0.122}em`,
            };
            return (
              <span key={at} className={turn < gilded ? 'lit' : undefined} style={style}>
                <Sign glyph={words[(generation + ring * count + at) % words.length]?.glyph} />
              </span>
            );
          }),
        )}
        <h2 data-long={generation >= 1000 || undefined}>
          <span className="label">Generation</span>
          {numeral(generation)}
        </h2>
      </div>
      <p className="distance">
        The words have drifted <strong>{percent(drift)}</strong> from {origin}
      </p>
      <p className="divider">from the fable that every generation retells</p>
      <ThenAndNow at={generation % passage.length} />
    </>
  );
}

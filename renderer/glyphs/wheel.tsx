import type { ReactNode } from 'react';
import { useSweep } from '../ink/motion.ts';
import { useWall } from '../wall/store.ts';
import { numeral, percent } from '../wall/wording.ts';
import { Medallion, Ring } from './medallion.tsx';
import { ThenAndNow } from './sentence.tsx';

const SIGNS_PER_RING = 36;
const RINGS = [
  { radius: 92, size: 14.4 },
  { radius: 76.5, size: 11.8 },
  { radius: 63.5, size: 9.6 },
];

/** The end of a generation: a wheel of signs, gilded as far round as the language has drifted. */
export function Wheel(): ReactNode {
  const generation = useWall((wall) => wall.generation);
  const { words, origin, passage } = useWall((wall) => wall.language);
  const drift = useWall(({ finale }) => finale?.health.drift ?? 0);
  const gilded = useSweep(`finale ${generation}`) * drift;
  const rings = RINGS.map((ring, number) => {
    const signs = Array.from({ length: SIGNS_PER_RING }, (_, at) => ({
      glyph: words[(generation + number * SIGNS_PER_RING + at) % words.length]?.glyph,
      lit: at / SIGNS_PER_RING < gilded,
    }));
    return <Ring key={number} signs={signs} {...ring} />;
  });
  return (
    <>
      <section className="upper">
        <p className="caption rubric">A generation ends</p>
        <Medallion rings={rings}>
          <h2 className="ordinal" data-long={generation >= 1000 || undefined}>
            <span className="label">Generation</span>
            {numeral(generation)}
          </h2>
        </Medallion>
        <p className="distance">
          <span>
            The words have drifted
            <br />
            <strong>{percent(drift)}</strong> from {origin}
            <small>counting the sounds that have changed or gone</small>
          </span>
        </p>
      </section>
      <ThenAndNow at={generation % passage.length} />
    </>
  );
}

import { memo, useMemo, type ReactNode } from 'react';
import type { Glyph } from '../../shared/script/glyph.ts';
import { GRID } from '../../shared/script/grid.ts';
import { forNib, NIB } from '../ink/nib.ts';
import { useView, useWall } from '../wall/store.ts';

interface RingProps {
  signs: readonly { glyph: Glyph | undefined; lit: boolean }[];
  /** Of a medallion whose own radius is 100. */
  radius: number;
  size: number;
}

const RingSign = memo(function RingSign(props: {
  glyph: Glyph;
  lit: boolean;
  place: string;
}): ReactNode {
  const transform = `${props.place} translate(${-GRID / 2} ${-GRID / 2}) ${NIB.transform}`;
  return (
    <path
      className={props.lit ? 'lit' : undefined}
      d={forNib(props.glyph.join(''))}
      transform={transform}
    />
  );
});

/** Signs set clockwise from the top, like the legend on a coin. */
export function Ring({ signs, radius, size }: RingProps): ReactNode {
  return (
    <g strokeWidth={NIB.strokeWidth}>
      {signs.map(({ glyph, lit }, at) => {
        const place = `rotate(${(360 * (at + 0.5)) / signs.length}) translate(0 ${-radius}) scale(${size / GRID})`;
        return glyph && <RingSign key={at} glyph={glyph} lit={lit} place={place} />;
      })}
    </g>
  );
}

export function Medallion({
  rings,
  children,
}: {
  rings: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="medallion">
      <svg className="sign legend" viewBox="-100 -100 200 200" aria-hidden>
        {rings}
      </svg>
      {children}
    </div>
  );
}

const LEGEND_RADIUS = 93;

/** The whole fable as a medallion's legend, with one sentence of it lit. */
export function FableRing({ sentence }: { sentence: number }): ReactNode {
  const passage = useWall(({ language }) => language.passage);
  const living = useView((view) => view.words);
  const signs = useMemo(
    () =>
      passage.flatMap(({ words }, at) =>
        words.flatMap(({ wordId }) => {
          const glyph = living.get(wordId)?.glyph;
          return glyph ? { glyph, lit: at === sentence } : [];
        }),
      ),
    [passage, living, sentence],
  );
  const size = Math.min(9.5, (2 * Math.PI * LEGEND_RADIUS * 0.92) / signs.length);
  return (
    <>
      <circle r={99.7} />
      <circle r={86.3} />
      <Ring signs={signs} radius={LEGEND_RADIUS} size={size} />
    </>
  );
}

import type { ReactNode } from 'react';

interface Props {
  title: string;
  /** Oldest first. */
  points: readonly { generation: number; value: number }[];
  describe: (value: number) => string;
  /** The least range of values that the height stands for, so that a ripple does not look like a storm. */
  span: number;
}

const [WIDTH, HEIGHT] = [200, 48];

export function Plot({ title, points, describe, span }: Props): ReactNode {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return null;
  const values = points.map(({ value }) => value);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const x = (generation: number): number =>
    WIDTH * (1 - (last.generation - generation) / Math.max(1, last.generation - first.generation));
  const y = (value: number): number =>
    HEIGHT * (0.5 - (value - (low + high) / 2) / Math.max(span, high - low));
  const line = points.map(({ generation, value }) => `${x(generation)},${y(value)}`).join(' ');
  return (
    <figure className="plot" aria-label={title}>
      <figcaption>
        <span className="note">{title}</span>
        <strong>{describe(last.value)}</strong>
      </figcaption>
      <svg viewBox={`0 -6 ${WIDTH + 4} ${HEIGHT + 12}`} aria-hidden>
        <line x2={WIDTH} y1={y(first.value)} y2={y(first.value)} />
        <polyline points={line} />
        <circle cx={WIDTH} cy={y(last.value)} r={2.5} />
      </svg>
      <p className="note">{describe(first.value)} at the start</p>
    </figure>
  );
}

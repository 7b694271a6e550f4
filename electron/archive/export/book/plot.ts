import { numeral } from './source.ts';

const WIDTH = 400;

export interface Series {
  name: string;
  points: readonly { generation: number; value: number }[];
}

/** Round numbers from 0 that reach `most` in about five steps. */
function stepsTo(most: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(most / 5)));
  const step = [1, 2, 5].map((each) => each * power).find((each) => most / each <= 6) ?? 10 * power;
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, at) => at * step);
}

/** The view of a line plot over the generations. Shares, with the unit "%", run to 100. */
export function plotOf(series: readonly Series[], height: number, unit = ''): object {
  const points = series.flatMap((each) => each.points);
  const last = Math.max(1, ...points.map(({ generation }) => generation));
  const levels = stepsTo(unit === '%' ? 100 : Math.max(1, ...points.map(({ value }) => value)));
  const x = (generation: number): string => ((generation / last) * WIDTH).toFixed(1);
  const y = (value: number): string => (height * (1 - value / (levels.at(-1) ?? 1))).toFixed(1);
  return {
    viewBox: `-36 -8 ${WIDTH + 50} ${height + 34}`,
    width: WIDTH,
    height,
    levels: levels.map((value) => ({ y: y(value), label: `${numeral(value)}${unit}` })),
    ticks: stepsTo(last)
      .filter((generation) => generation <= last)
      .map((generation) => ({ x: x(generation), label: numeral(generation) })),
    lines: series.map(({ name, points }, index) => ({
      name,
      index,
      points: points.map(({ generation, value }) => `${x(generation)},${y(value)}`).join(' '),
    })),
  };
}

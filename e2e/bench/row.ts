/** One line of the table that `npm run bench` prints. */
export interface Row {
  what: string;
  measured: string;
  baseline: string;
  target: string;
  met: boolean;
}

export const median = (values: readonly number[]) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export const figure = (value: number, unit: string) =>
  `${Number(value.toPrecision(3)).toLocaleString('en')} ${unit}`.trim();

export function ratioRow(
  what: string,
  value: number,
  baseline: number,
  unit: string,
  most: number,
): Row {
  return {
    what,
    measured: `${figure(value, unit)} (${(value / baseline).toFixed(2)}×)`,
    baseline: figure(baseline, unit),
    target: `at most ${most}×`,
    met: value <= baseline * most,
  };
}

export function limitRow(
  what: string,
  value: number,
  unit: string,
  most: number,
  baseline = '',
): Row {
  return {
    what,
    measured: figure(value, unit),
    baseline,
    target: `at most ${figure(most, unit)}`,
    met: value <= most,
  };
}

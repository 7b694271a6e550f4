export const describeCount = (count: number): string => count.toLocaleString('en-GB');

export const plural = (count: number, noun: string): string =>
  `${describeCount(count)} ${noun}${count === 1 ? '' : 's'}`;

export function describeBytes(bytes: number): string {
  if (bytes < 1e9) return `${Math.round(bytes / 1e6)} MB`;
  return `${describeCount(Number((bytes / 1e9).toFixed(bytes < 1e10 ? 1 : 0)))} GB`;
}

/** In the largest unit of which there are at least two. */
export function describeDuration(seconds: number): string {
  if (seconds < 0.1) return 'under 0.1 seconds';
  const units = { day: 86_400, hour: 3600, minute: 60 };
  const [unit, size] = Object.entries(units).find(([, each]) => seconds >= 2 * each) ?? [
    'second',
    1,
  ];
  return plural(Number((seconds / size).toFixed(seconds < 10 ? 1 : 0)), unit);
}

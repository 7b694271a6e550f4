import { isBreach, type LineName, LINES, sharedForms } from './health-lines.ts';
import { type ModelName, type Outcome, STRETCH } from './run-seed.ts';

/** What several seeds of one model come to, the forms that they share included. */
export function summarise(model: ModelName, outcomes: readonly Outcome[]) {
  const failures = outcomes.flatMap((outcome) => outcome.failures);
  const values = new Map<LineName, number[]>();
  const note = (name: LineName, ...more: number[]) =>
    values.set(name, [...(values.get(name) ?? []), ...more]);
  for (const { ranges } of outcomes)
    for (const [name, range] of Object.entries(ranges)) note(name as LineName, ...range);

  const aged = outcomes.filter(({ hundredth }) => hundredth.length > 0);
  for (const [at, one] of aged.entries()) {
    for (const other of aged.slice(0, at)) {
      const shared = sharedForms(one.hundredth, other.hundredth);
      note('shared', shared);
      if (isBreach('shared', shared, model !== 'built-in'))
        failures.push(`${other.seed} and ${one.seed} share ${shared.toFixed(1)}% of their forms`);
    }
  }

  const total = (count: (outcome: Outcome) => number) =>
    outcomes.reduce((sum, outcome) => sum + count(outcome), 0);
  const costs = (outcomes[0]?.costs ?? []).map((_, at) =>
    Math.round(total((outcome) => outcome.costs[at] ?? 0) / outcomes.length),
  );
  const lines = [
    ...[...values].map(
      ([name, all]) =>
        `${LINES[name].title}: ${+Math.min(...all).toFixed(1)} to ${+Math.max(...all).toFixed(1)}`,
    ),
    `Changes: ${total((each) => each.applied)} applied, ${total((each) => each.rejected)} rejected`,
    `Sentences understood: ${total(({ score }) => score.right)} of ${total(({ score }) => score.asked)}`,
    ...(costs.length > 0
      ? [`Processor time for a generation, in each ${STRETCH}: ${costs.join(', ')} ms`]
      : []),
    ...failures.map((failure) => `FAILED ${failure}`),
  ];
  return { lines, failures };
}

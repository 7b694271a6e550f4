import type { Random } from '../../../random.ts';
import type { Language } from '../../language.ts';
import type { Word } from '../../word.ts';
import { isSweeping, presenceOf } from '../changes/apply.ts';
import { type Feature, FEATURES, MOODS } from '../features.ts';
import { type GrammarChange, markerCount, particlesOf } from '../grammar.ts';
import { markerCandidates } from './marker-changes.ts';
import { type Candidate, sweepingCandidates } from './sweeping-changes.ts';

/** Generations of rest after a change: before it may be undone, and before the next step is ripe. */
const REST = { undoing: 60, step: 20 };

/** What is seldom said wears slowly. */
const SELDOM: readonly Feature[] = ['instrumental', 'similative', ...MOODS];

/** What has lately changed is left to settle, so that nothing swings back and forth. */
function ripeness({ grammar, generation }: Language, change: GrammarChange): number {
  const age = (matter: string): number => generation - (grammar.changed[matter] ?? -Infinity);
  const rested = (since: number): number => Math.min(1, Math.max(0, since / REST.undoing - 1));
  if (isSweeping(change)) return rested(age(change.kind)) * Math.min(1, generation / 15);
  const { kind, feature } = change;
  const markers = markerCount(grammar, feature);
  if (markers === 0) return rested(age(presenceOf(feature)));
  const step = Math.min(1, ((age(feature) + 1) / REST.step) ** 2);
  const isLast = kind === 'lose' && markers === 1;
  return isLast ? step * rested(Math.min(generation, age(presenceOf(feature)))) : step;
}

/**
 * Every change that the state of the grammar invites, drawn by lot with the likeliest favoured.
 * The particles of a sentence that was `misread` are the first to be looked at.
 */
export function likelyChanges(
  language: Language,
  random: Random,
  misread: readonly Word[],
): GrammarChange[] {
  const { grammar } = language;
  const urgency = (feature: Feature): number => {
    const blamed = particlesOf(grammar, feature).some(({ wordIds }) =>
      misread.some(({ id }) => wordIds.includes(id)),
    );
    return blamed ? 4 : SELDOM.includes(feature) ? 0.4 : 1;
  };
  const steps = FEATURES.flatMap((feature) =>
    markerCandidates(language, feature, random).map(([weight, fields]): Candidate => [
      weight * urgency(feature),
      fields,
    ]),
  );

  return [...sweepingCandidates(grammar), ...steps]
    .map(([weight, { kind, feature = 'plural', side = 'after', order, word = '' }]) => {
      const change = { kind, feature, side, order: order ?? grammar.clauseOrder, word };
      const rate = weight * ripeness(language, change);
      return { change, wait: -Math.log(1 - random.fraction()) / rate };
    })
    .filter(({ wait }) => Number.isFinite(wait))
    .sort((a, b) => a.wait - b.wait)
    .map(({ change }) => change);
}

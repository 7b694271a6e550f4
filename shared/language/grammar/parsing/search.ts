import type { Case, Feature } from '../features.ts';
import type { Particle } from '../grammar.ts';
import type { Layouts } from '../layout.ts';
import type { Speech } from '../lexicon.ts';
import type { Phrase } from '../meaning.ts';
import type { Candidate } from './surprise.ts';

/** How many partial readings are kept for each place in the sentence. */
const BEAM = 6;

/** What a reading pays, on the scale of the surprise at a word. */
export const COST = {
  wrongMarker: 5,
  owner: 0.5,
  ownerOfVerb: 2,
  datedCommand: 1,
  describedPronoun: 2,
  adverb: 0.5,
  joining: 0.5,
  unmarkedOblique: 0.1,
  fragment: 2,
};

/** A noun phrase that ends at `at`. */
export interface Found {
  at: number;
  cost: number;
  phrase: Phrase;
  /** The case that it was heard in, and the particles that said so. */
  role: Case | undefined;
  particles: readonly Particle[];
}

/** A phrase or a clause, read as far as `at`. */
export interface Progress {
  at: number;
  cost: number;
  particles: readonly Particle[];
  /** The inflections of the head, or of the modal. */
  marking: readonly Feature[];
  head: string;
  modifiers: readonly Candidate[];
  modal: string | undefined;
  possessor: Found | undefined;
  subject: Found | undefined;
  object: Found | undefined;
  obliques: readonly Found[];
}

export interface Search {
  speech: Speech;
  words: readonly (readonly Candidate[])[];
  /** Without the particles that are nowhere in the sentence. */
  layouts: Layouts;
  /** A reading that costs more is given up. */
  tolerance: number;
  /** The phrases already found, by where they begin and what was asked for. */
  phrases: Map<string, Found[]>;
}

export function beginAt(at: number): Progress {
  return {
    at,
    cost: 0,
    particles: [],
    marking: [],
    head: '',
    modifiers: [],
    modal: undefined,
    possessor: undefined,
    subject: undefined,
    object: undefined,
    obliques: [],
  };
}

/** A copy that has moved on, for the caller to fill in. */
export function movedOn(from: Progress, at: number, cost: number): Progress {
  return { ...from, at, cost: from.cost + cost };
}

/** The cheapest few readings that reach each place. */
export function prune<T extends { at: number; cost: number }>(search: Search, readings: T[]): T[] {
  const bearable = readings.filter(({ cost }) => cost <= search.tolerance);
  if (bearable.length <= BEAM) return bearable;
  const kept: number[] = [];
  return bearable
    .sort((a, b) => a.cost - b.cost)
    .filter(({ at }) => (kept[at] = (kept[at] ?? 0) + 1) <= BEAM);
}

export function isBare(readings: readonly Candidate[] | undefined, id: string): boolean {
  return readings?.some((word) => word.id === id && word.host === null) ?? false;
}

export function remembered(search: Search, key: string, find: () => Found[]): Found[] {
  const found = search.phrases.get(key) ?? find();
  search.phrases.set(key, found);
  return found;
}

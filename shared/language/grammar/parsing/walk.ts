import { type Case, isOneOf, OBLIQUE_CASES } from '../features.ts';
import { inflectionOf, markerCount } from '../grammar.ts';
import { type Layouts, repeatsMarker, type Slot } from '../layout.ts';
import { lexiconOf } from '../lexicon.ts';
import { caseCost, judgePhrase } from './judge.ts';
import {
  beginAt,
  COST,
  type Found,
  isBare,
  movedOn,
  type Progress,
  prune,
  remembered,
  type Search,
} from './search.ts';
import type { Candidate, Job } from './surprise.ts';

/** How many owners may stand in a chain, and how many phrases in a list. */
export const MAX_OWNERS = 3;
const MAX_JOINED = 5;

interface Frame {
  kind: keyof Layouts;
  /** How many owners may still be nested inside it. */
  owners: number;
}

/** Each way to take the next word for a job, with inflections only of the kind its host takes. */
function take(
  search: Search,
  from: Progress,
  job: Job,
  host: Candidate['host'],
  fill: (next: Progress, word: Candidate) => void,
): Progress[] {
  const taken: Progress[] = [];
  for (const word of search.words[from.at] ?? []) {
    if (word.host !== null && word.host !== host) continue;
    if (from.cost + word.surprise[job] > search.tolerance) continue;
    const next = movedOn(from, from.at + 1, word.surprise[job]);
    fill(next, word);
    taken.push(next);
  }
  return taken;
}

/** Takes a step any number of times, none included. */
function repeat(search: Search, from: Progress, step: (from: Progress) => Progress[]): Progress[] {
  const all = [from];
  for (let latest = step(from); latest.length > 0; latest = latest.flatMap(step)) {
    latest = prune(search, latest);
    all.push(...latest);
  }
  return all;
}

function phrasesAt(search: Search, at: number, owners: number): Found[] {
  if (at >= search.words.length) return [];
  return remembered(search, `${at} ${owners}`, () =>
    walk(search, { kind: 'phrase', owners }, at).map((done) => judgePhrase(search.speech, done)),
  );
}

/** The phrases at `at` that can be in this case, each charged for the markers it lacks. */
function phrasesIn(search: Search, at: number, role: Case | undefined, owners: number): Found[] {
  const { speech } = search;
  const fitting: Found[] = [];
  for (const found of phrasesAt(search, at, owners)) {
    if (found.role === role) fitting.push({ ...found, cost: found.cost + caseCost(speech, found) });
    else if (found.role === undefined && role && !inflectionOf(speech.grammar, role)) {
      if (caseCost(speech, found, role) === 0) fitting.push(found);
    }
  }
  return fitting;
}

/** Adds the readings in which a phrase goes on with "and" or "or". */
export function listsAt(search: Search, at: number, role: Case | undefined, length = 1): Found[] {
  const firsts = phrasesIn(search, at, role, MAX_OWNERS);
  if (length === MAX_JOINED || firsts.length === 0) return firsts;
  return remembered(search, `${at} ${role ?? ''} ${length}`, () => {
    const lexicon = lexiconOf(search.speech.words);
    const [and, or] = [lexicon.idOf('and'), lexicon.idOf('or')];
    const longer = firsts.flatMap((first) => {
      const said = [and, or].find((id) => isBare(search.words[first.at], id));
      if (said === undefined && !repeatsMarker(search.speech.grammar, role)) return [];
      return listsAt(search, first.at + (said ? 1 : 0), role, length + 1).map((next) => ({
        ...first,
        at: next.at,
        cost: first.cost + next.cost + COST.joining,
        phrase: { ...first.phrase, joined: { conjunction: said ?? and, phrase: next.phrase } },
      }));
    });
    return prune(search, [...firsts, ...longer]);
  });
}

/** Whether their markers are all there is judged later, once the verb is known. */
function obliquesAt(search: Search, at: number): Found[] {
  return remembered(search, `${at} obliques`, () => {
    const single = phrasesAt(search, at, MAX_OWNERS).filter(
      ({ role }) => role === undefined || isOneOf(OBLIQUE_CASES, role),
    );
    const roles = new Set(single.map(({ role }) => role));
    const several = [...roles].flatMap((role) => listsAt(search, at, role));
    return [...single, ...several.filter(({ phrase }) => phrase.joined)];
  });
}

/** The part may be left out, or be any of these phrases. */
function optional(
  from: Progress,
  part: 'subject' | 'object' | 'possessor',
  phrases: readonly Found[],
): Progress[] {
  const readings = [from];
  for (const found of phrases) {
    const next = movedOn(from, found.at, found.cost + (part === 'possessor' ? COST.owner : 0));
    next[part] = found;
    readings.push(next);
  }
  return readings;
}

function takeOblique(search: Search, from: Progress): Progress[] {
  return obliquesAt(search, from.at)
    .filter(({ role }) => role !== undefined || from.obliques.length === 0)
    .map((found) => {
      const next = movedOn(from, found.at, found.cost + (found.role ? 0 : COST.unmarkedOblique));
      next.obliques = [...from.obliques, found];
      return next;
    });
}

function advance(search: Search, { kind, owners }: Frame, slot: Slot, from: Progress): Progress[] {
  const { at } = from;
  const { grammar } = search.speech;
  switch (slot) {
    case 'head': {
      const job = kind === 'phrase' ? 'noun' : 'verb';
      return take(search, from, job, kind === 'modalClause' ? null : job, (next, word) => {
        next.head = word.id;
        if (word.host) next.marking = word.marking;
      });
    }
    case 'modal':
      return take(search, from, 'modal', 'verb', (next, word) => {
        next.modal = word.id;
        next.marking = word.marking;
      });
    case 'modifiers': {
      const host = kind === 'phrase' && grammar.concord ? 'noun' : null;
      return repeat(search, from, (last) =>
        take(search, last, 'modifier', host, (next, word) => {
          next.modifiers = [...last.modifiers, word];
          if (kind !== 'phrase') next.cost += COST.adverb;
        }),
      );
    }
    case 'possessor':
      return optional(from, slot, owners > 0 ? phrasesIn(search, at, 'genitive', owners - 1) : []);
    case 'subject': {
      const doers = markerCount(grammar, 'ergative') > 0 ? listsAt(search, at, 'ergative') : [];
      return optional(from, slot, [...listsAt(search, at, undefined), ...doers]);
    }
    case 'object':
      return optional(from, slot, listsAt(search, at, 'accusative'));
    case 'obliques':
      return repeat(search, from, (last) => takeOblique(search, last));
    default: {
      if (!slot.wordIds.every((id, offset) => isBare(search.words[at + offset], id))) return [from];
      const next = movedOn(from, at + slot.wordIds.length, 0);
      next.particles = [...from.particles, slot];
      return [from, next];
    }
  }
}

/** Every bearable way to read a phrase or a clause from `at`, slot by slot. */
export function walk(search: Search, frame: Frame, at: number): Progress[] {
  let readings = [beginAt(at)];
  for (const slot of search.layouts[frame.kind]) {
    const next: Progress[] = [];
    for (const from of readings) next.push(...advance(search, frame, slot, from));
    readings = prune(search, next);
    if (readings.length === 0) break;
  }
  return readings;
}

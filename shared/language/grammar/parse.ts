import { type Case, CASES, type Feature, hostOf, isOneOf, OBLIQUE_CASES } from './features.ts';
import { FACTS, MOODS } from './features.ts';
import { inflectionOf, type Particle, particlesOf } from './grammar.ts';
import type { Heard } from './hear.ts';
import {
  doublesAsVerb,
  isSpared,
  layoutsOf,
  nounFeatures,
  repeatsMarker,
  type Slot,
  verbFeatures,
} from './layout.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import type { Clause, Meaning, Oblique, Phrase } from './meaning.ts';
import { type Job, surpriseAt } from './surprise.ts';

/** The search is run again with more tolerance until it finds a reading. */
const TOLERANCES = [3, 9, 24];
/** How many partial readings are kept for each place in the sentence. */
const BEAM = 6;
/** How many owners may stand in a chain. */
export const MAX_OWNERS = 3;

const COST = { wrongMarker: 5, owner: 0.5, ownerOfVerb: 2, adverb: 0.5, joining: 0.5, fragment: 2 };

/** A phrase or a clause, read as far as `at`. */
interface Progress {
  at: number;
  cost: number;
  particles: readonly Particle[];
  /** The inflections of the head, or of the modal. */
  marking: readonly Feature[];
  head: string;
  modifiers: readonly Heard[];
  modal?: string;
  possessor?: Phrase;
  subject?: Phrase;
  object?: Phrase;
  obliques: readonly Found[];
}

interface Found {
  at: number;
  cost: number;
  phrase: Phrase;
  /** The case that it was heard in, and the particles that said so. */
  role: Case | undefined;
  particles: readonly Particle[];
}

interface Search {
  speech: Speech;
  words: readonly (readonly Heard[])[];
  tolerance: number;
  phrases: Map<string, Found[]>;
}

function prune<T extends { at: number; cost: number }>(search: Search, readings: T[]): T[] {
  const kept: number[] = [];
  return readings
    .filter(({ cost }) => cost <= search.tolerance)
    .sort((a, b) => a.cost - b.cost)
    .filter(({ at }) => (kept[at] = (kept[at] ?? 0) + 1) <= BEAM);
}

function differences<T>(a: readonly T[], b: readonly T[]): number {
  return (
    a.filter((item) => !b.includes(item)).length + b.filter((item) => !a.includes(item)).length
  );
}

function inflected({ grammar }: Speech, features: readonly Feature[]): Feature[] {
  return features.filter((feature) => inflectionOf(grammar, feature));
}

function isWord(search: Search, at: number, id: string): boolean {
  return search.words[at]?.some((word) => word.id === id && word.marking.length === 0) ?? false;
}

/** Each way to take the next word for a job, with inflections only of the kind its host takes. */
function take(
  search: Search,
  from: Progress,
  job: Job,
  host: 'noun' | 'verb' | null,
  fill: (word: Heard) => Partial<Progress>,
  extra = 0,
): Progress[] {
  return (search.words[from.at] ?? []).flatMap((word) => {
    if (word.marking.some((feature) => hostOf(feature) !== host)) return [];
    const cost = from.cost + extra + surpriseAt(search.speech, word.id, job);
    return cost > search.tolerance ? [] : [{ ...from, ...fill(word), at: from.at + 1, cost }];
  });
}

function repeat(search: Search, from: Progress, step: (from: Progress) => Progress[]): Progress[] {
  const all = [from];
  for (let latest = [from]; latest.length > 0; all.push(...latest)) {
    latest = prune(search, latest.flatMap(step));
  }
  return all;
}

function past(from: Progress, found: Found, filled: Partial<Progress>, extra = 0): Progress {
  return { ...from, ...filled, at: found.at, cost: from.cost + found.cost + extra };
}

/** The phrases at `at` that can be in this case, each charged for the markers it lacks. */
function phrasesIn(search: Search, at: number, role: Case | undefined, owners: number): Found[] {
  const { speech } = search;
  return phrasesAt(search, at, owners).flatMap((found) => {
    if (found.role === role) return [{ ...found, cost: found.cost + lacking(speech, found) }];
    if (found.role !== undefined || !role || inflectionOf(speech.grammar, role)) return [];
    return lacking(speech, { ...found, role }) === 0 ? [found] : [];
  });
}

function lacking(speech: Speech, found: Found, governor?: Clause): number {
  const expected = (found.role ? particlesOf(speech.grammar, found.role) : []).filter(
    (particle) =>
      !isSpared(speech, particle, found.phrase) && !(governor && doublesAsVerb(particle, governor)),
  );
  return differences(expected, found.particles) * COST.wrongMarker;
}

/** Adds the readings in which a phrase goes on with "and" or "or". */
function joined(search: Search, at: number, role: Case | undefined, depth = 0): Found[] {
  const lexicon = lexiconOf(search.speech.words);
  const [and, or] = [lexicon.idOf('and'), lexicon.idOf('or')];
  const firsts = phrasesIn(search, at, role, MAX_OWNERS);
  if (depth >= 4) return firsts;
  const longer = firsts.flatMap((first) => {
    const said = [and, or].find((id) => isWord(search, first.at, id));
    if (said === undefined && !repeatsMarker(search.speech.grammar, role)) return [];
    return joined(search, first.at + (said ? 1 : 0), role, depth + 1).map((next) => ({
      ...first,
      at: next.at,
      cost: first.cost + next.cost + COST.joining,
      phrase: { ...first.phrase, joined: { conjunction: said ?? and, phrase: next.phrase } },
    }));
  });
  return prune(search, [...firsts, ...longer]);
}

/** Whether their markers are all there is judged later, once the verb is known. */
function obliquesAt(search: Search, at: number): Found[] {
  const single = phrasesAt(search, at, MAX_OWNERS).filter(
    ({ role }) => role === undefined || isOneOf(OBLIQUE_CASES, role),
  );
  const roles = new Set(single.map(({ role }) => role));
  const several = [...roles].flatMap((role) => joined(search, at, role));
  return [...single, ...several.filter(({ phrase }) => phrase.joined)];
}

interface Frame {
  kind: 'phrase' | 'clause' | 'modalClause';
  owners: number;
}

function advance(search: Search, frame: Frame, slot: Slot, from: Progress): Progress[] {
  const { at } = from;
  const inPhrase = frame.kind === 'phrase';
  const optional = (found: Found[], part: 'subject' | 'object'): Progress[] => [
    from,
    ...found.map((each) => past(from, each, { [part]: each.phrase })),
  ];
  switch (slot) {
    case 'head':
      if (frame.kind === 'modalClause') {
        return take(search, from, 'verb', null, ({ id }) => ({ head: id }));
      }
      return take(search, from, inPhrase ? 'noun' : 'verb', inPhrase ? 'noun' : 'verb', (word) => ({
        head: word.id,
        marking: word.marking,
      }));
    case 'modal':
      return take(search, from, 'modal', 'verb', ({ id, marking }) => ({ modal: id, marking }));
    case 'modifiers': {
      const host = inPhrase && search.speech.grammar.concord ? 'noun' : null;
      return repeat(search, from, (last) => {
        const fill = (word: Heard): Partial<Progress> => ({ modifiers: [...last.modifiers, word] });
        return take(search, last, 'modifier', host, fill, inPhrase ? 0 : COST.adverb);
      });
    }
    case 'possessor': {
      const owners = frame.owners > 0 ? phrasesIn(search, at, 'genitive', frame.owners - 1) : [];
      return [
        from,
        ...owners.map((each) => past(from, each, { possessor: each.phrase }, COST.owner)),
      ];
    }
    case 'subject':
      return optional(joined(search, at, undefined), 'subject');
    case 'object':
      return optional(joined(search, at, 'accusative'), 'object');
    case 'obliques':
      return repeat(search, from, (last) =>
        obliquesAt(search, last.at)
          .filter(({ role }) => role !== undefined || last.obliques.length === 0)
          .map((each) =>
            past(last, each, { obliques: [...last.obliques, each] }, each.role ? 0 : 0.1),
          ),
      );
    default:
      return slot.wordIds.every((id, offset) => isWord(search, at + offset, id))
        ? [from, { ...from, at: at + slot.wordIds.length, particles: [...from.particles, slot] }]
        : [from];
  }
}

function walk(search: Search, frame: Frame, at: number): Progress[] {
  const start = { at, cost: 0, particles: [], marking: [], head: '', modifiers: [], obliques: [] };
  return layoutsOf(search.speech.grammar)[frame.kind].reduce<Progress[]>(
    (readings, slot) => {
      const next = readings.flatMap((from) => advance(search, frame, slot, from));
      return next.length > 1 ? prune(search, next) : next;
    },
    [start],
  );
}

function featuresHeard({ marking, particles }: Progress): Feature[] {
  return [...marking, ...particles.map(({ feature }) => feature)];
}

function phraseOf({ grammar }: Speech, done: Progress, plural: boolean): Phrase {
  const ids = done.modifiers.map(({ id }) => id);
  const modifiers = grammar.modifiers === 'before' ? ids.reverse() : ids;
  return { head: done.head, modifiers, plural, possessor: done.possessor };
}

function phrasesAt(search: Search, at: number, owners: number): Found[] {
  const { speech } = search;
  const key = `${at} ${owners}`;
  const known = search.phrases.get(key);
  if (known) return known;
  const found = walk(search, { kind: 'phrase', owners }, at).map((done): Found => {
    const features = featuresHeard(done);
    const role = CASES.find((each) => features.includes(each));
    const phrase = phraseOf(speech, done, features.includes('plural'));
    const marking = inflected(speech, nounFeatures(phrase, role));
    const plurals = phrase.plural ? particlesOf(speech.grammar, 'plural') : [];
    const particles = done.particles.filter(({ feature }) => feature !== 'plural');
    const inflecting = [done, ...(speech.grammar.concord ? done.modifiers : [])];
    const mistakes =
      plurals.filter((particle) => !done.particles.includes(particle)).length +
      inflecting.reduce((sum, word) => sum + differences(marking, word.marking), 0);
    return { at: done.at, cost: done.cost + mistakes * COST.wrongMarker, phrase, role, particles };
  });
  search.phrases.set(key, found);
  return found;
}

function clauseOf(speech: Speech, done: Progress): { meaning: Clause; cost: number } | null {
  const lexicon = lexiconOf(speech.words);
  const heard = featuresHeard(done);
  const among = <T extends Feature>(...features: T[]): T | undefined =>
    features.find((feature) => heard.includes(feature));
  const mood = among(...MOODS);
  const obliques: Oblique[] = [];
  const meaning: Clause = {
    subject: done.subject,
    modal: done.modal ?? (mood && lexicon.idOf(FACTS[mood].sources[0])),
    predicate: phraseOf(speech, done, false),
    object: done.object,
    obliques,
    tense: among('past', 'future') ?? 'present',
    negative: heard.includes('negative'),
    force: among('question', 'imperative') ?? 'statement',
  };
  if (!meaning.subject && meaning.force !== 'imperative') return null;

  let { cost } = done;
  for (const [at, found] of done.obliques.entries()) {
    const role = OBLIQUE_CASES.find((each) =>
      found.role
        ? found.role === each
        : particlesOf(speech.grammar, each).some((particle) => doublesAsVerb(particle, meaning)),
    );
    if (!role) return null;
    obliques.push({ case: role, phrase: found.phrase });
    cost += lacking(speech, { ...found, role }, at === 0 ? meaning : undefined);
    if (!found.role && inflectionOf(speech.grammar, role)) cost += COST.wrongMarker;
  }
  if (done.possessor && lexicon.senses(done.head)?.main !== 'noun') cost += COST.ownerOfVerb;

  const features = verbFeatures(speech, meaning);
  const particles = speech.grammar.particles.filter(
    (particle) => features.includes(particle.feature) && !isSpared(speech, particle, done.subject),
  );
  const mistakes =
    differences(particles, done.particles) + differences(inflected(speech, features), done.marking);
  return { meaning, cost: cost + mistakes * COST.wrongMarker };
}

export interface Understanding {
  meaning: Meaning;
  /** 0 for a sentence in which nothing surprised the reader. */
  cost: number;
}

/** The least surprising meaning of a sentence, given every reading of each of its words. */
export function parse(speech: Speech, words: readonly (readonly Heard[])[]): Understanding | null {
  for (const tolerance of TOLERANCES) {
    const search: Search = { speech, words, tolerance, phrases: new Map() };
    const isWhole = ({ at }: { at: number }): boolean => at === words.length;
    const clauses = (['clause', 'modalClause'] as const)
      .flatMap((kind) => walk(search, { kind, owners: MAX_OWNERS }, 0))
      .filter(isWhole)
      .flatMap((done) => clauseOf(speech, done) ?? []);
    const fragments = joined(search, 0, undefined)
      .filter(isWhole)
      .map(({ phrase, cost }) => ({ meaning: phrase, cost: cost + COST.fragment }));
    const [best] = [...clauses, ...fragments].sort((a, b) => a.cost - b.cost);
    if (best && best.cost <= tolerance) return best;
  }
  return null;
}

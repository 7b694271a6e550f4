import { CASES, FACTS, type Feature, MOODS, OBLIQUE_CASES } from '../features.ts';
import { inflectionOf, particlesOf } from '../grammar.ts';
import { doublesAsVerb, isSpared, nounFeatures, subjectCase, verbFeatures } from '../layout.ts';
import { lexiconOf, type Speech } from '../lexicon.ts';
import { type Clause, type Oblique, type Phrase, phrase } from '../meaning.ts';
import { isPronoun } from './surprise.ts';
import { COST, type Found, type Progress } from './search.ts';

// A finished reading is charged for each marker that a speaker who meant it would not have said,
// and for each that they would.

function differences<T>(a: readonly T[], b: readonly T[]): number {
  let count = 0;
  for (const item of a) if (!b.includes(item)) count++;
  for (const item of b) if (!a.includes(item)) count++;
  return count;
}

function inflected({ grammar }: Speech, features: readonly Feature[]): Feature[] {
  return features.filter((feature) => inflectionOf(grammar, feature));
}

function featuresHeard({ marking, particles }: Progress): Feature[] {
  return [...marking, ...particles.map(({ feature }) => feature)];
}

function phraseOf({ grammar }: Speech, done: Progress, plural: boolean): Phrase {
  const ids = done.modifiers.map(({ id }) => id);
  const modifiers = grammar.modifiers === 'before' ? ids.reverse() : ids;
  return { head: done.head, modifiers, plural, possessor: done.possessor?.phrase };
}

/** What a phrase pays for the particles of this case that it lacks, or has and should not. */
export function caseCost(
  speech: Speech,
  found: Found,
  role = found.role,
  governor?: Clause,
): number {
  const expected = (role ? particlesOf(speech.grammar, role) : []).filter(
    (particle) =>
      !isSpared(speech, particle, found.phrase) && !(governor && doublesAsVerb(particle, governor)),
  );
  return differences(expected, found.particles) * COST.wrongMarker;
}

/** The particles of its case are judged later, once it is known what the phrase is for. */
export function judgePhrase(speech: Speech, done: Progress): Found {
  const features = featuresHeard(done);
  const role = CASES.find((each) => features.includes(each));
  const heard = phraseOf(speech, done, features.includes('plural'));
  const marking = inflected(speech, nounFeatures(heard, role));
  const plurals = heard.plural ? particlesOf(speech.grammar, 'plural') : [];
  const inflecting = speech.grammar.concord ? [done, ...done.modifiers] : [done];
  const mistakes =
    plurals.filter((particle) => !done.particles.includes(particle)).length +
    inflecting.reduce((sum, word) => sum + differences(marking, word.marking), 0);
  // "We all" is common, but "the loud you" is likelier to be "your voice".
  const isOdd =
    isPronoun(lexiconOf(speech.words), done.head) &&
    (done.possessor !== undefined || done.modifiers.some(({ surprise }) => surprise.modifier >= 1));
  return {
    at: done.at,
    cost: done.cost + mistakes * COST.wrongMarker + (isOdd ? COST.describedPronoun : 0),
    phrase: heard,
    role,
    particles: done.particles.filter(({ feature }) => feature !== 'plural'),
  };
}

/** The "I" or "you" that the verb alone tells of. */
function impliedSubject({ grammar, words }: Speech, { marking }: Progress): Phrase | undefined {
  const person = marking.find((feature) => feature === 'p1' || feature === 'p2');
  if (!person || !grammar.dropsPronouns) return undefined;
  return phrase(lexiconOf(words).idOf(FACTS[person].sources[0]));
}

export function judgeClause(
  speech: Speech,
  done: Progress,
): { meaning: Clause; cost: number } | null {
  const { grammar } = speech;
  const lexicon = lexiconOf(speech.words);
  const heard = featuresHeard(done);
  const among = <T extends Feature>(...features: T[]): T | undefined =>
    features.find((feature) => heard.includes(feature));
  const mood = among(...MOODS);
  const obliques: Oblique[] = [];
  const meaning: Clause = {
    subject: done.subject?.phrase ?? impliedSubject(speech, done),
    modal: done.modal ?? (mood && lexicon.idOf(FACTS[mood].sources[0])),
    predicate: phraseOf(speech, done, false),
    object: done.object?.phrase,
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
        : particlesOf(grammar, each).some((particle) => doublesAsVerb(particle, meaning)),
    );
    if (!role) return null;
    obliques.push({ case: role, phrase: found.phrase });
    cost += caseCost(speech, found, role, at === 0 ? meaning : undefined);
    if (!found.role && inflectionOf(grammar, role)) cost += COST.wrongMarker;
  }
  if (meaning.force === 'imperative' && meaning.tense !== 'present') cost += COST.datedCommand;
  if (done.possessor && lexicon.senses(done.head)?.main !== 'noun') cost += COST.ownerOfVerb;

  const features = verbFeatures(speech, meaning);
  const particles = grammar.particles.filter(
    (each) => features.includes(each.feature) && !isSpared(speech, each, meaning.subject),
  );
  const mistakes =
    differences(particles, done.particles) +
    differences(inflected(speech, features), done.marking) +
    Number(done.subject !== undefined && done.subject.role !== subjectCase(grammar, meaning));
  return { meaning, cost: cost + mistakes * COST.wrongMarker };
}

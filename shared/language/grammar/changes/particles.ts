import { readLoosely } from '../../sounds/spelling.ts';
import type { Word } from '../../word.ts';
import { FACTS, type Feature, hasOwnWord, hostOf } from '../features.ts';
import {
  inflectionOf,
  isDispensable,
  markerCount,
  type Particle,
  particlesOf,
  type Side,
} from '../grammar.ts';
import { lexiconOf, type Speech } from '../lexicon.ts';
import { headword, sensesOf } from '../roles.ts';
import {
  type Edit,
  particleText,
  processText,
  withoutInflection,
  withoutParticle,
  withParticleChanged,
  withRecruit,
} from './edit.ts';

/** These are needed in their own sense in too many sentences. */
const RESERVED = ['i', 'you', 'it', 'what', 'this', 'and', 'but', 'if', 'can'];

/** The word that carries the sense of a particle of several words. */
export function coreOf({ words }: Speech, { feature, wordIds }: Particle): string {
  const sources = FACTS[feature].sources.map((meaning) => lexiconOf(words).idOf(meaning));
  return wordIds.find((id) => sources.includes(id)) ?? wordIds[0] ?? '';
}

function whyBusy(speech: Speech, { id }: Word): string | undefined {
  const lexicon = lexiconOf(speech.words);
  const job = speech.grammar.particles.find((particle) => coreOf(speech, particle) === id);
  if (job) return `it already marks ${FACTS[job.feature].name}`;
  const reserved = RESERVED.some((meaning) => lexicon.idOf(meaning) === id);
  return reserved ? 'it is needed in its own sense' : undefined;
}

/** The words that could take over a feature: those the world's languages use, then short ones. */
export function recruitsFor(
  speech: Speech,
  feature: Feature,
): { usual: Word[]; other: () => Word[] } {
  const isFree = (word: Word): boolean => whyBusy(speech, word) === undefined;
  const usual = FACTS[feature].sources
    .flatMap((meaning) => lexiconOf(speech.words).meaning(meaning) ?? [])
    .filter(isFree);
  const wordClass = hostOf(feature) === 'noun' ? 'entity' : 'action';
  const other = (): Word[] =>
    speech.words
      .toSorted(
        (a, b) =>
          Number(b.class === wordClass) - Number(a.class === wordClass) ||
          a.form.length - b.form.length,
      )
      .slice(0, 24)
      .filter(isFree);
  return { usual: [...new Set(usual)], other };
}

function namedWord(speech: Speech, name: string): Word | undefined {
  const lexicon = lexiconOf(speech.words);
  return lexicon.withForm(readLoosely(name) ?? [])[0] ?? lexicon.meaning(headword(name));
}

/** The meaning that fits a word for this job, unless the job is all that it ever meant. */
export function recruitedSense(word: Word, feature: Feature): string | undefined {
  const { sources } = FACTS[feature];
  const sense = sources.find((each) => word.glosses.includes(each)) ?? word.glosses[0];
  const isBare = ['function', 'preposition'].includes(sensesOf(word).main);
  return isBare && sense === sources[0] && feature !== 'ergative' ? undefined : sense;
}

/** An inflection is always older than a particle that stands beside it. */
function oldestMarker(speech: Speech, feature: Feature): string | undefined {
  const inflection = inflectionOf(speech.grammar, feature);
  const [particle] = particlesOf(speech.grammar, feature);
  return inflection ? processText(inflection.process) : particle && particleText(speech, particle);
}

export function renew(speech: Speech, feature: Feature, name: string, side: Side): Edit {
  const { grammar } = speech;
  const marked = FACTS[feature].name;
  const refuse = (refusal: string): Edit => ({ summary: `a new word marks ${marked}`, refusal });
  if (hasOwnWord(feature)) {
    return refuse('it has a word of its own already, which can only become an affix');
  }
  if (markerCount(grammar, feature) >= 2)
    return refuse('it has two markers already; lose one first');

  const { usual, other } = recruitsFor(speech, feature);
  const recruit = usual[0] ?? other()[0];
  const asked = name
    .slice(0, 40)
    .replace(/[`*"“”]/g, '')
    .trim();
  const word = asked === '' ? recruit : namedWord(speech, asked);
  const advice = recruit ? `; try ${lexiconOf(speech.words).spelling(recruit.id)}` : '';
  if (!word) return refuse(`the language has no such word to spare${advice}`);

  const particle: Particle = { feature, wordIds: [word.id], place: side, sparing: false };
  const old = oldestMarker(speech, feature);
  const [spelling, sense] = [particleText(speech, particle), recruitedSense(word, feature)];
  const named = sense === undefined ? `the old word ${spelling}` : `${spelling}, “${sense}”,`;
  const when = feature === 'ergative' ? ' in a sentence with an object' : '';
  const summary = old
    ? `${named} joins ${old} in marking ${marked}`
    : `${named} comes to mark ${marked}${when}`;
  const busy = whyBusy(speech, word);
  if (busy) return { summary, refusal: busy + advice };
  const particles = [...grammar.particles, particle];
  return { summary, grammar: withRecruit({ ...grammar, particles }, word.id) };
}

export function lose(speech: Speech, feature: Feature): Edit {
  const { grammar } = speech;
  const marked = FACTS[feature].name;
  const inflection = inflectionOf(grammar, feature);
  const particles = particlesOf(grammar, feature);
  const [oldest] = particles;
  const old = oldestMarker(speech, feature);
  if (old === undefined) {
    return { summary: `the marker of ${marked} is lost`, refusal: 'there is no marker to lose' };
  }
  const heir = particles[inflection ? 0 : 1];
  const summary = heir
    ? `${old} is dropped, and ${particleText(speech, heir)} alone marks ${marked}`
    : `${old}, which marked ${marked}, is dropped`;
  if (!heir && !isDispensable(grammar, feature)) {
    return { summary, refusal: `nothing else marks ${marked}; renew it with a word first` };
  }
  return {
    summary,
    grammar: inflection ? withoutInflection(grammar, feature) : withoutParticle(grammar, oldest),
  };
}

/** Cuts a particle of several words to one, or makes a sparing one regular. */
export function simplifyParticle(speech: Speech, feature: Feature): Edit | undefined {
  const { grammar } = speech;
  const old = particlesOf(grammar, feature).find(
    ({ wordIds, sparing }) => wordIds.length > 1 || sparing,
  );
  if (!old) return undefined;
  const text = particleText(speech, old);
  if (old.sparing) {
    const after = feature === 'predicate' ? 'after every subject' : 'with every owner';
    return {
      summary: `${text} is said ${after}, without exception`,
      grammar: withParticleChanged(grammar, old, { sparing: false }),
    };
  }
  const wordIds = [coreOf(speech, old)];
  return {
    summary: `${text}, which marks ${FACTS[feature].name}, is cut to ${particleText(speech, { ...old, wordIds })}`,
    grammar: withParticleChanged(grammar, old, { wordIds }),
  };
}

export function move(speech: Speech, feature: Feature, side: Side): Edit {
  const particle = particlesOf(speech.grammar, feature).at(-1);
  const marked = FACTS[feature].name;
  if (!particle) {
    return { summary: `the word that marks ${marked} moves`, refusal: 'no free word marks it' };
  }
  const summary = `${particleText(speech, particle)}, which marks ${marked}, moves to just ${side} the ${hostOf(feature)}`;
  if (particle.place === side) return { summary, refusal: 'it stands there already' };
  if (particle.wordIds.length > 1) return { summary, refusal: 'it is too long; simplify it first' };
  return { summary, grammar: withParticleChanged(speech.grammar, particle, { place: side }) };
}

import type { Random } from '../../../random.ts';
import type { Language } from '../../language.ts';
import { isAffix } from '../../morphology/morphology.ts';
import { renderPassage } from '../../translation/passage.ts';
import { opposite } from '../changes/edit.ts';
import { irregularityOf } from '../changes/irregulars.ts';
import { recruitsFor } from '../changes/particles.ts';
import { STEM_FEATURES } from '../changes/stems.ts';
import {
  type Feature,
  FEATURES,
  hasOwnWord,
  hostOf,
  isOneOf,
  MOODS,
  PERSONS,
} from '../features.ts';
import {
  type Grammar,
  inflectionOf,
  isDispensable,
  markerCount,
  objectFirst,
  type Particle,
  particlesOf,
  type Side,
} from '../grammar.ts';
import { lexiconOf } from '../lexicon.ts';
import { perSpeech } from '../speech.ts';
import type { Candidate } from './sweeping-changes.ts';

/** How the tide favours making affixes, and being rid of them. */
const TIDES = { binding: { bind: 1.5, shed: 0.25 }, shedding: { bind: 0.04, shed: 2.5 } };

function usualSide(grammar: Grammar, feature: Feature, random: Random): Side {
  if (feature === 'genitive') return opposite(grammar.possessor);
  if (feature === 'predicate') return objectFirst(grammar) ? 'after' : 'before';
  if (hostOf(feature) === 'noun' && feature !== 'plural') {
    return objectFirst(grammar) ? 'after' : 'before';
  }
  return objectFirst(grammar) || random.chance(0.6) ? 'after' : 'before';
}

const passageWords = perSpeech(
  (speech) =>
    new Set(renderPassage(speech).flatMap(({ words }) => words.map(({ wordId }) => wordId))),
);

function renewals(
  language: Language,
  feature: Feature,
  weight: number,
  random: Random,
): Candidate[] {
  const { grammar } = language;
  const { usual, other } = recruitsFor(language, feature);
  const fresh = usual.filter(({ id }) => !grammar.recruited.includes(id));
  const words = random.shuffle([fresh, usual].find(({ length }) => length > 0) ?? other());
  // A grammar bears only a few doubled markers at a time.
  const doubled = FEATURES.filter((each) => markerCount(grammar, each) > 1).length;
  const share = weight / (1 + doubled * doubled) / (fresh.length > 0 ? 2 : 20);
  // A new denial goes round the verb from the old one, as in French "ne … pas".
  const [old] = feature === 'negative' ? particlesOf(grammar, feature) : [];
  const across = old?.place === 'before' ? 'after' : old && 'before';
  const inPassage = passageWords(language);
  const side = across ?? usualSide(grammar, feature, random);
  return words.slice(0, 2).map(({ id, form }) => [
    // A short word is the likelier to be leant on, unless it would crowd the passage.
    share * Math.min(1.5, (4 / form.length) ** 2) * (inPassage.has(id) ? 0.25 : 1),
    { kind: 'renew', feature, side, word: lexiconOf(language.words).spelling(id) },
  ]);
}

/** One person or mood that has become an affix draws the others after it, on the same side. */
function ownWordCandidates(grammar: Grammar, feature: Feature): Candidate[] {
  const { bind, shed } = TIDES[grammar.tide];
  const isPerson = isOneOf(PERSONS, feature);
  const kin = (isPerson ? PERSONS : MOODS).flatMap((each) => inflectionOf(grammar, each) ?? []);
  if (inflectionOf(grammar, feature)) {
    const waning = grammar.tide === 'shedding' && kin.length < PERSONS.length;
    return [[shed * (waning ? 0.6 : 0.1), { kind: 'lose', feature }]];
  }
  const verbFirst = isPerson ? !grammar.clauseOrder.startsWith('SV') : objectFirst(grammar);
  const suffix = kin[0] ? kin[0].process.kind === 'suffix' : verbFirst;
  const side = suffix ? 'after' : 'before';
  return [[bind * (kin.length > 0 ? 1.5 : 0.2), { kind: 'affix', feature, side }]];
}

/** The side of its noun or verb that a particle touches, if it does. */
function leaning({ clauseOrder }: Grammar, { place }: Particle): Side | undefined {
  if (place === 'start') return clauseOrder.startsWith('V') ? 'before' : undefined;
  if (place === 'end') return /^(?:SO|OS)/.test(clauseOrder) ? 'after' : undefined;
  return place;
}

function particleCandidates(grammar: Grammar, particle: Particle, random: Random): Candidate[] {
  const { feature, place, sparing, wordIds } = particle;
  if (wordIds.length > 1) return [[2.5, { kind: 'simplify', feature }]];
  const side = leaning(grammar, particle);
  if (!side) {
    const to = usualSide(grammar, feature, random);
    return [[feature === 'question' ? 0.3 : 1.5, { kind: 'move', feature, side: to }]];
  }
  // Suffixes are far commoner than prefixes, above all for case.
  const wearing = side === 'after' ? 1.2 : hostOf(feature) === 'noun' ? 0.1 : 0.6;
  const wanders = place === side && (feature === 'negative' || feature === 'plural');
  return [
    [wearing * TIDES[grammar.tide].bind, { kind: 'affix', feature, side }],
    [sparing ? 0.5 : 0, { kind: 'simplify', feature }],
    [wanders ? 0.05 : 0, { kind: 'move', feature, side: opposite(side) }],
  ];
}

/** How likely a language that has no marker for this is to find one. */
function longing(grammar: Grammar, feature: Feature): number {
  if (feature === 'accusative') return markerCount(grammar, 'ergative') > 0 ? 0.05 : 0.5;
  // Languages with the verb in the middle hardly ever mark the doer.
  return feature === 'ergative' && grammar.clauseOrder !== 'SVO' ? 0.12 : 0.01;
}

/** The cycle: a word becomes a particle, the particle an affix; a new word props that up and ousts it. */
function cycleCandidates(language: Language, feature: Feature, random: Random): Candidate[] {
  const { grammar } = language;
  const { shed } = TIDES[grammar.tide];
  const markers = markerCount(grammar, feature);
  if (markers > 1) return [[4, { kind: 'lose', feature }]];
  if (markers === 0) return renewals(language, feature, longing(grammar, feature), random);

  const spare = isDispensable(grammar, feature);
  const [particle] = particlesOf(grammar, feature);
  if (particle) {
    const settled = particle.wordIds.length === 1;
    const renewing = !settled ? 0 : feature === 'negative' ? 0.4 : 0.1;
    return [
      ...particleCandidates(grammar, particle, random),
      [spare ? 0.2 : 0, { kind: 'lose', feature }],
      ...renewals(language, feature, renewing, random),
    ];
  }
  const process = inflectionOf(grammar, feature)?.process;
  const faint = process && isAffix(process) && process.form.length < 2;
  return [
    [spare ? 0.3 * shed : 0, { kind: 'lose', feature }],
    ...renewals(language, feature, shed * (faint ? 1 : 0.4), random),
  ];
}

function reshapingCandidates(language: Language, feature: Feature): Candidate[] {
  const { grammar } = language;
  const inStem = STEM_FEATURES.includes(feature) ? 1 : 0;
  if (markerCount(grammar, feature) > 1) return [];
  if (!inflectionOf(grammar, feature)) {
    const echo = inStem * TIDES[grammar.tide].bind * (feature === 'plural' ? 0.15 : 0.03);
    return [[echo, { kind: 'reduplicate', feature }]];
  }
  return [
    [0.25, { kind: 'simplify', feature }],
    [0.25, { kind: 'fuse', feature }],
    [0.08, { kind: 'contract', feature }],
    [inStem * 0.5, { kind: 'ablaut', feature }],
    [Math.max(0, irregularityOf(language, feature) - 1) * 0.1, { kind: 'level', feature }],
  ];
}

/** Every next step for the marking of one feature. */
export function markerCandidates(
  language: Language,
  feature: Feature,
  random: Random,
): Candidate[] {
  const steps = hasOwnWord(feature)
    ? ownWordCandidates(language.grammar, feature)
    : cycleCandidates(language, feature, random);
  return [...steps, ...reshapingCandidates(language, feature)];
}

import { type Inflection, isAffix, type Process } from '../../morphology/morphology.ts';
import { spell } from '../../sounds/spelling.ts';
import { type Feature, FEATURES, hostOf } from '../features.ts';
import { type Grammar, inflectionOf, type Particle, type Side } from '../grammar.ts';
import { lexiconOf, type Speech } from '../lexicon.ts';

/** A change carried out on the grammar alone, or the reason why it cannot be. */
export type Edit = { summary: string; grammar: Grammar } | { summary: string; refusal: string };

export const opposite = (side: Side): Side => (side === 'before' ? 'after' : 'before');

export function particleText({ words }: Speech, { wordIds }: Particle): string {
  return wordIds.map((id) => lexiconOf(words).spelling(id)).join(' ');
}

/** As a grammar book would cite it: "-ka", "ka-", "the change of vowel". */
export function processText(process: Process): string {
  if (isAffix(process)) {
    return process.kind === 'prefix' ? `${spell(process.form)}-` : `-${spell(process.form)}`;
  }
  return process.kind === 'ablaut' ? 'the change of vowel' : 'the doubled syllable';
}

const RECRUITS_REMEMBERED = 20;

export function withRecruit(grammar: Grammar, wordId: string): Grammar {
  const others = grammar.recruited.filter((id) => id !== wordId);
  return { ...grammar, recruited: [...others, wordId].slice(-RECRUITS_REMEMBERED) };
}

export function withoutParticle(grammar: Grammar, gone: Particle | undefined): Grammar {
  return { ...grammar, particles: grammar.particles.filter((particle) => particle !== gone) };
}

export function withParticleChanged(
  grammar: Grammar,
  old: Particle,
  change: Partial<Particle>,
): Grammar {
  const particles = grammar.particles.map((each) => (each === old ? { ...old, ...change } : each));
  return { ...grammar, particles };
}

/** Changes inside the stem come first, then affixes in the order of their features. */
function depthOf({ features, process }: Inflection): number {
  return isAffix(process) ? FEATURES.findIndex((feature) => features.includes(feature)) : -1;
}

export function withInflection(grammar: Grammar, added: Inflection): Grammar {
  const others = grammar.morphology.inflections.filter(
    ({ features }) => features.join() !== added.features.join(),
  );
  const inflections = [...others, added].sort((a, b) => depthOf(a) - depthOf(b));
  return { ...grammar, morphology: { ...grammar.morphology, inflections } };
}

/** Its fused and irregular forms go with it. */
export function withoutInflection(grammar: Grammar, feature: Feature): Grammar {
  const { morphology } = grammar;
  const inflections = morphology.inflections.filter(({ features }) => !features.includes(feature));
  const exceptions = morphology.exceptions.filter((exception) => exception.feature !== feature);
  return { ...grammar, morphology: { ...morphology, inflections, exceptions } };
}

/** Agreement and unsaid pronouns lapse with the inflections that they rest on. */
export function withoutIdleRules(grammar: Grammar): Grammar {
  const showsPerson = inflectionOf(grammar, 'p1') ?? inflectionOf(grammar, 'p2');
  return {
    ...grammar,
    concord: grammar.concord && grammar.morphology.inflections.some((each) => isOn('noun', each)),
    dropsPronouns: grammar.dropsPronouns && showsPerson !== undefined,
  };
}

export function isOn(host: 'noun' | 'verb', { features }: Inflection): boolean {
  return hostOf(features[0] ?? '') === host;
}

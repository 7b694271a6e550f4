import { BOUNDS } from '../bounds.ts';
import type { Form } from '../word.ts';
import { sonority } from './features.ts';
import { spellRun } from './phonology.ts';
import { type Run, shapeOf, soundsOf } from './shape.ts';

const crossed = (firsts: string, seconds: string): Run[] =>
  soundsOf(firsts).flatMap((first) => soundsOf(seconds).map((second) => `${first} ${second}`));

/** The pairs of consonants that languages the world over find easy. */
export const CLUSTERS: Readonly<Record<string, readonly Run[]>> = {
  nasal: [...crossed('m', 'p b'), ...crossed('n', 't d k g s z tʃ dʒ ts θ')],
  liquid: [...crossed('l', 'p t d k m v f s'), ...crossed('r', 'p b t d k g m n v s ʃ θ')],
  sibilant: [...crossed('s', 'p t k'), ...crossed('ʃ', 't k')],
  double: soundsOf('p t k s m n l r').map((sound) => `${sound} ${sound}`),
  rising: [...crossed('p b t d k g f θ', 'r'), ...crossed('p b k g f', 'l')],
  glide: [...crossed('k g s t', 'w'), ...crossed('p k m n l r', 'j')],
};

/** The kinds that can begin a word as well. */
export const OPENING_KINDS = ['sibilant', 'rising', 'glide'];

const SIBILANTS = ['s', 'ʃ', 'z'];

/** Whether sonority rises towards the vowel. A sibilant may stand outside, as in "st". */
function leadsIn(consonants: Form): boolean {
  const [outer = '', ...others] = consonants;
  const core = SIBILANTS.includes(outer) && others[0] !== outer ? others : consonants;
  const [first = '', second] = core;
  return core.length <= 2 && (second === undefined || sonority(first) < sonority(second));
}

function fitsBetweenVowels(consonants: Form): boolean {
  if (consonants.length !== 3) return consonants.length < 3;
  return leadsIn(consonants.slice(1)) || leadsIn(consonants.slice(0, 2).reverse());
}

/** What no change may bring about, whatever the phonotactics: a clause, or null. */
export function awkwardness(form: Form): string | null {
  const { leads, nuclei, coda } = shapeOf(form);
  const [onset = '', ...medials] = leads;
  if (nuclei.length === 0) return 'have no vowel';
  if (form.length > BOUNDS.wordLength) return `be longer than ${BOUNDS.wordLength} sounds`;
  if (!leadsIn(soundsOf(onset))) return `begin with ${spellRun(onset)}`;
  const ending = soundsOf(coda);
  if (ending.length > 2 || !leadsIn(ending.reverse())) return `end in ${spellRun(coda)}`;
  const knot =
    nuclei.find((run) => soundsOf(run).length > 2) ??
    medials.find((run) => !fitsBetweenVowels(soundsOf(run)));
  return knot === undefined ? null : `hold ${spellRun(knot)}`;
}

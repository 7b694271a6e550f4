import { z } from 'zod';
import { memo } from '../memo.ts';
import type { Form } from '../word.ts';
import { isVowel, nearest, SOUNDS } from './features.ts';
import { type Run, shapeOf, soundsOf } from './shape.ts';
import { spell } from './spelling.ts';
import { tasteSchema } from './taste.ts';

const list = z.array(z.string()).readonly();

/** A word may always begin or end with a vowel, and any one consonant may stand between vowels. */
export const phonologySchema = z.object({
  consonants: list,
  vowels: list,
  /** The runs of consonants that may begin a word. */
  onsets: list,
  /** The runs of two or more vowels. */
  diphthongs: list,
  /** The runs of two or more consonants that may stand between vowels. */
  clusters: list,
  /** The runs of consonants that may end a word. */
  codas: list,
  /** A consonant and a vowel that may not follow it, as Toki Pona forbids "t i". */
  gaps: list,
  /** What the speakers like to hear. It is drawn with the first law, and drifts slowly. */
  taste: tasteSchema.nullable(),
  /** The latest laws, oldest first. */
  laws: z.array(z.object({ generation: z.int(), summary: z.string() })).readonly(),
  /** The generation in which each recent shift, such as "p>f", was last made. */
  shifts: z.record(z.string(), z.int()),
});
export type Phonology = z.infer<typeof phonologySchema>;

const isSeveral = (run: Run): boolean => run.includes(' ');

/** The strictest phonotactics that all the forms obey. */
export function inferPhonology(forms: readonly Form[]): Phonology {
  const sounds = new Set<string>();
  const [onsets, diphthongs] = [new Set<Run>(), new Set<Run>()];
  const [clusters, codas] = [new Set<Run>(), new Set<Run>()];
  for (const form of forms) {
    const { leads, nuclei, coda } = shapeOf(form);
    for (const sound of form) sounds.add(sound);
    leads.forEach((lead, at) => (at === 0 ? onsets : clusters).add(lead));
    for (const nucleus of nuclei) diphthongs.add(nucleus);
    codas.add(coda);
  }
  const inventory = SOUNDS.filter((sound) => sounds.has(sound));
  return {
    consonants: inventory.filter((sound) => !isVowel(sound)),
    vowels: inventory.filter(isVowel),
    onsets: [...onsets].filter(Boolean).sort(),
    diphthongs: [...diphthongs].filter(isSeveral).sort(),
    clusters: [...clusters].filter(isSeveral).sort(),
    codas: [...codas].filter(Boolean).sort(),
    gaps: [],
    taste: null,
    laws: [],
    shifts: {},
  };
}

type Permitted = Record<'initial' | 'medial' | 'nucleus' | 'final' | 'gaps', ReadonlySet<Run>>;

const permitted = memo((phonology: Phonology): Permitted => ({
  initial: new Set(['', ...phonology.onsets]),
  medial: new Set([...phonology.consonants, ...phonology.clusters]),
  nucleus: new Set([...phonology.vowels, ...phonology.diphthongs]),
  final: new Set(['', ...phonology.codas]),
  gaps: new Set(phonology.gaps),
}));

export const spellRun = (run: Run): string => spell(soundsOf(run));

/** The first rule that a form breaks, as a clause, or null. */
export function violation(phonology: Phonology, form: Form): string | null {
  const { initial, medial, nucleus, final, gaps } = permitted(phonology);
  const { leads, nuclei, coda, pairs } = shapeOf(form);
  if (nuclei.length === 0) return 'a word needs a vowel';
  if (!initial.has(leads[0] ?? '')) return `no word may begin with ${spellRun(leads[0] ?? '')}`;
  if (!final.has(coda)) return `no word may end in ${spellRun(coda)}`;
  const stranger =
    nuclei.find((run) => !nucleus.has(run)) ??
    leads.find((run, at) => at > 0 && !medial.has(run)) ??
    pairs.find((pair) => gaps.has(pair));
  return stranger === undefined ? null : `no word may hold ${spellRun(stranger)}`;
}

export function obeys(phonology: Phonology, form: Form): boolean {
  return violation(phonology, form) === null;
}

/** Sounds that are slipped in to part others, the least noticeable first. */
const FILLERS = ['ə', 'e', 'a', 'i', 'j', 'w', 'h', 'n', 'l'];

function filler(inventory: readonly string[]): string[] {
  const sound = FILLERS.find((each) => inventory.includes(each)) ?? inventory[0];
  return sound === undefined ? [] : [sound];
}

/** Lets each run grow while it is permitted, and slips in a sound where it would not be. */
function partRuns(phonology: Phonology, form: Form): Form {
  const { initial, medial, nucleus, final } = permitted(phonology);
  const [vowel, consonant] = [filler(phonology.vowels), filler(phonology.consonants)];
  const { leads, nuclei, coda } = shapeOf(form);
  const part = (run: Run, allowed: ReadonlySet<Run>, between: Form): Form => {
    const [first, ...rest] = soundsOf(run);
    if (first === undefined || allowed.has(run)) return soundsOf(run);
    if (between.length === 0) return [first];
    return [first, ...between, ...part(rest.join(' '), allowed, between)];
  };
  const open = (run: Run): Form => {
    if (initial.has(run)) return soundsOf(run);
    const inner = part(run, medial, vowel);
    return initial.has(shapeOf([...inner, ...vowel]).leads[0] ?? '') ? inner : [...vowel, ...inner];
  };
  const body = nuclei.flatMap((run, at) => [
    ...(at === 0 ? open(leads[0] ?? '') : part(leads[at] ?? '', medial, vowel)),
    ...part(run, nucleus, consonant),
  ]);
  if (body.length === 0) return [...open(coda), ...vowel];
  return [
    ...body,
    ...(final.has(coda) ? soundsOf(coda) : [...part(coda, medial, vowel), ...vowel]),
  ];
}

/** Changes the consonant of a forbidden pair, as ti becomes si, or failing that the vowel. */
function closeGaps(phonology: Phonology, form: Form): Form {
  const { initial, medial, gaps } = permitted(phonology);
  const { leads, nuclei, coda } = shapeOf(form);
  const body = nuclei.flatMap((run, at) => {
    const [lead, vowels] = [soundsOf(leads[at] ?? ''), soundsOf(run)];
    const [consonant = '', vowel = ''] = [lead.at(-1), vowels[0]];
    if (!gaps.has(`${consonant} ${vowel}`)) return [...lead, ...vowels];
    const rest = lead.slice(0, -1);
    const fits = (other: string): boolean =>
      !gaps.has(`${other} ${vowel}`) &&
      (at === 0 ? initial : medial).has([...rest, other].join(' '));
    const other = nearest(consonant, phonology.consonants.filter(fits));
    if (other !== undefined) return [...rest, other, ...vowels];
    const free = phonology.vowels.filter((each) => !gaps.has(`${consonant} ${each}`));
    return [...lead, nearest(vowel, free) ?? vowel];
  });
  return [...body, ...soundsOf(coda)];
}

/** The nearest form that obeys the phonotactics. Sounds are swapped or parted rather than lost. */
export function repair(phonology: Phonology, form: Form): Form {
  if (obeys(phonology, form)) return form;
  const native = form.flatMap(
    (sound) => nearest(sound, isVowel(sound) ? phonology.vowels : phonology.consonants) ?? [],
  );
  return closeGaps(phonology, partRuns(phonology, native));
}

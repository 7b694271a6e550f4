import gerunds from 'english-verbs-gerunds/dist/gerunds.json' with { type: 'json' };
import irregularVerbs from 'english-verbs-irregular/dist/verbs.json' with { type: 'json' };
import pluralize from 'pluralize';

export type VerbForm = 'base' | 'third' | 'past' | 'participle' | 'gerund';

const IRREGULAR = new Map<string, readonly (readonly string[])[]>(Object.entries(irregularVerbs));
const GERUNDS = new Map<string, string>(Object.entries(gerunds));

const BASES_OF_IRREGULAR = new Map<string, string[]>();
for (const [base, forms] of IRREGULAR) {
  for (const form of new Set(forms.flat())) {
    BASES_OF_IRREGULAR.set(form, [...(BASES_OF_IRREGULAR.get(form) ?? []), base]);
  }
}

function gerundOf(verb: string): string {
  return GERUNDS.get(verb) ?? `${verb.replace(/ie$/, 'y').replace(/(?<=.[^eoy])e$/, '')}ing`;
}

function regularPast(verb: string): string {
  if (verb.endsWith('e')) return `${verb}d`;
  // The gerund shows whether the last consonant doubles.
  return `${gerundOf(verb)
    .replace(/ing$/, '')
    .replace(/(?<=[^aeiou])y$/, 'i')}ed`;
}

/** Every accepted spelling, the usual one first. */
function spellings(verb: string, form: VerbForm): string[] {
  if (form === 'base') return [verb];
  if (form === 'gerund') return [gerundOf(verb), `${verb}ing`];
  if (form === 'third') {
    if (verb === 'have') return ['has'];
    return [verb.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(?<=[sxz]|[cs]h|[^o]o)$/, 'e') + 's'];
  }
  const irregular = IRREGULAR.get(verb)?.flatMap((pair) => pair[form === 'past' ? 0 : 1] ?? []);
  return irregular ?? [regularPast(verb), `${verb}ed`];
}

/** Only the first word of "look at" changes. */
export function conjugate(verb: string, form: VerbForm): string {
  return verb.replace(/^\S+/, (first) => spellings(first, form)[0] ?? first);
}

const FORMS: readonly VerbForm[] = ['base', 'third', 'past', 'participle', 'gerund'];

/** Each verb that this word could be a form of, whether or not English has such a verb. */
export function verbsBehind(word: string): { verb: string; form: VerbForm }[] {
  const stem = word.replace(/(?:ing|ed|es|s)$/, '');
  const guesses = [stem, `${stem}e`, stem.slice(0, -1), stem.replace(/i$/, 'y')];
  const verbs = [word, ...(BASES_OF_IRREGULAR.get(word) ?? []), 'have', ...guesses];
  return [...new Set([...verbs, stem.replace(/y$/, 'ie')])].flatMap((verb) =>
    FORMS.filter((form) => verb.length > 1 && spellings(verb, form).includes(word)).map((form) => ({
      verb,
      form,
    })),
  );
}

/** The forms that an unknown word seems to be, going by its ending or by the irregular verbs. */
export function apparentForms(word: string): VerbForm[] {
  const bases = BASES_OF_IRREGULAR.get(word) ?? [];
  if (bases.length > 0 || /[^e]ed$/.test(word)) {
    return [...(IRREGULAR.has(word) ? (['base'] as const) : []), 'past', 'participle'];
  }
  if (/[aeiouy].*ing$/.test(word)) return ['gerund'];
  return /[^su]s$/.test(word) ? ['third'] : ['base'];
}

export const pluralOf = (noun: string): string => pluralize.plural(noun);

export function singularsOf(noun: string): string[] {
  const regular = /[^s]s$/.test(noun) ? [noun.slice(0, -1)] : [];
  const sibilant = /(?:[sxz]|[cs]h)es$/.test(noun) ? [noun.slice(0, -2)] : [];
  return [pluralize.singular(noun), ...regular, ...sibilant].filter((each) => each !== noun);
}

export function adverbOf(adjective: string): string {
  if (adjective.endsWith('ly') || ['fast', 'hard', 'late', 'far'].includes(adjective))
    return adjective;
  return `${adjective
    .replace(/(?<=[^aeiou])y$/, 'i')
    .replace(/(?<=[bpt])le$/, '')
    .replace(/ic$/, 'ical')}ly`;
}

/** Each adjective that a word such as "bigger" or "happiest" could be a degree of. */
export function adjectivesCompared(word: string): string[] {
  const stem = /^(.{2,})e(?:r|st)$/.exec(word)?.[1];
  return stem ? [stem, `${stem}e`, stem.replace(/(.)\1$/, '$1'), stem.replace(/i$/, 'y')] : [];
}

export function adjectivesBehind(adverb: string): string[] {
  const stem = adverb.slice(0, -2);
  return [stem, stem.replace(/i$/, 'y'), `${stem}le`, stem.replace(/al$/, '')].filter(
    (adjective) => adverbOf(adjective) === adverb,
  );
}

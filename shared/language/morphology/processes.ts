import { sameForm } from '../sounds/shape.ts';
import type { Form } from '../word.ts';
import type { Affix, Inflector, Process } from './morphology.ts';

type Side = Affix['kind'];

export function attach(side: Side, stem: Form, piece: Form): Form {
  return side === 'suffix' ? [...stem, ...piece] : [...piece, ...stem];
}

/** The form without `piece` on that side, or null if it is not there. */
export function detach(side: Side, form: Form, piece: Form): Form | null {
  const start = side === 'suffix' ? form.length - piece.length : 0;
  if (piece.length > form.length) return null;
  for (let at = 0; at < piece.length; at++) if (form[start + at] !== piece[at]) return null;
  return side === 'suffix' ? form.slice(0, start) : form.slice(piece.length);
}

/** The sound that an affix on this side touches, and the rest of the stem. */
export function edgeOf(side: Side, stem: Form): { edge: string; rest: Form } {
  return side === 'suffix'
    ? { edge: stem.at(-1) ?? '', rest: stem.slice(0, -1) }
    : { edge: stem[0] ?? '', rest: stem.slice(1) };
}

export function plainAffix(kind: Side, form: Form): Affix {
  return { kind, form, alternations: {} };
}

const isVowel = ({ vowels }: Inflector, sound = ''): boolean => vowels.includes(sound);

function endsInCluster(inflector: Inflector, side: Side, stem: Form): boolean {
  const pair = side === 'suffix' ? stem.slice(-2) : stem.slice(0, 2);
  return stem.length > 2 && pair.every((sound) => !isVowel(inflector, sound));
}

function addAffix(inflector: Inflector, stem: Form, { kind, form, alternations }: Affix): Form {
  const { edge, rest } = edgeOf(kind, stem);
  const junction = alternations[edge];
  if (junction && inflector.allows(attach(kind, rest, junction))) {
    return attach(kind, rest, junction);
  }
  const plain = attach(kind, stem, form);
  if (inflector.allows(plain)) return plain;
  // A consonant parts two vowels, and a vowel two consonants; only then is anything else tried.
  const contrasts = (link: Form): boolean =>
    isVowel(inflector, link[0]) !== isVowel(inflector, edge);
  const links = inflector.morphology.links.toSorted(
    (a, b) => a.length - b.length || +contrasts(b) - +contrasts(a),
  );
  // A cluster that may stand at the edge of a word may have to be parted once it is inside one.
  const parted = endsInCluster(inflector, kind, stem)
    ? links.filter(contrasts).map((link) => attach(kind, attach(kind, rest, link), [edge]))
    : [];
  for (const base of [stem, ...parted]) {
    for (const link of base === stem ? links : [[], ...links]) {
      const linked = attach(kind, attach(kind, base, link), form);
      if (inflector.allows(linked)) return linked;
    }
  }
  return inflector.mend(plain);
}

/** The stem without a link that may have parted the cluster at its edge. */
function rejoined(inflector: Inflector, side: Side, stem: Form): Form[] {
  const { edge, rest } = edgeOf(side, stem);
  if (isVowel(inflector, edge)) return [];
  return inflector.morphology.links.flatMap((link) => {
    const inner = isVowel(inflector, link[0]) && detach(side, rest, link);
    const whole = inner && attach(side, inner, [edge]);
    return whole && endsInCluster(inflector, side, whole) ? [whole] : [];
  });
}

function stemsUnderAffix(inflector: Inflector, word: Form, affix: Affix): Form[] {
  const stems: Form[] = [];
  const bare = detach(affix.kind, word, affix.form);
  if (bare?.length) {
    stems.push(bare);
    for (const link of inflector.morphology.links) {
      const stem = detach(affix.kind, bare, link);
      if (stem?.length) stems.push(stem);
    }
    for (const stem of [...stems]) stems.push(...rejoined(inflector, affix.kind, stem));
  }
  for (const edge in affix.alternations) {
    const rest = detach(affix.kind, word, affix.alternations[edge] ?? []);
    if (rest) stems.push(attach(affix.kind, rest, [edge]));
  }
  return stems;
}

/** A word's last vowel or diphthong, and a way to put another in its place. */
function lastNucleus(
  { vowels }: Inflector,
  form: Form,
): { nucleus: Form; last: string; replace: (nucleus: Form) => Form } {
  const end = form.findLastIndex((sound) => vowels.includes(sound)) + 1;
  const start = Math.max(0, vowels.includes(form[end - 2] ?? '') ? end - 2 : end - 1);
  return {
    nucleus: form.slice(start, end),
    last: form[end - 1] ?? '',
    replace: (nucleus) => [...form.slice(0, start), ...nucleus, ...form.slice(end)],
  };
}

function ablaut(inflector: Inflector, stem: Form, vowel: string): Form | null {
  const { nucleus, last, replace } = lastNucleus(inflector, stem);
  if (last !== vowel) return replace([...nucleus.slice(0, -1), vowel]);
  const partner = inflector.morphology.partners[vowel];
  return partner === undefined ? null : replace([vowel, partner]);
}

function doubleVowel(inflector: Inflector, stem: Form): Form {
  const { nucleus, last, replace } = lastNucleus(inflector, stem);
  return replace(sameForm(nucleus, [last, last]) ? [last] : [last, last]);
}

/** Up to the first vowel; a word that begins with one gives the consonant after it too. */
function openingOf({ vowels }: Inflector, stem: Form): Form {
  const vowel = stem.findIndex((sound) => vowels.includes(sound));
  const takesConsonant = vowel === 0 && stem.length > 1 && !vowels.includes(stem[1] ?? '');
  return stem.slice(0, takesConsonant ? 2 : vowel + 1);
}

/**
 * A change inside the stem is made as a suffix of the same vowel when the word is a name, which
 * stays recognisable, or when the change would be illegal or inaudible.
 */
export function applyProcess(
  inflector: Inflector,
  stem: Form,
  process: Process,
  proper: boolean,
): Form {
  if (process.kind !== 'ablaut' && process.kind !== 'reduplication') {
    return addAffix(inflector, stem, process);
  }
  if (process.kind === 'reduplication' && process.of === 'syllable') {
    return addAffix(inflector, stem, plainAffix('prefix', openingOf(inflector, stem)));
  }
  const [vowel, changed] =
    process.kind === 'ablaut'
      ? [process.vowel, ablaut(inflector, stem, process.vowel)]
      : [lastNucleus(inflector, stem).last, doubleVowel(inflector, stem)];
  if (changed && !proper && inflector.allows(changed)) return changed;
  return addAffix(inflector, stem, plainAffix('suffix', [vowel]));
}

/** Every stem that the process might have turned into this word, and some that it would not. */
export function undoProcess(inflector: Inflector, word: Form, process: Process): Form[] {
  if (process.kind !== 'ablaut' && process.kind !== 'reduplication') {
    return stemsUnderAffix(inflector, word, process);
  }
  if (process.kind === 'reduplication' && process.of === 'syllable') {
    return word.flatMap((sound, at) => (at > 0 && sound === word[0] ? [word.slice(at)] : []));
  }
  const { nucleus, last, replace } = lastNucleus(inflector, word);
  const vowel = process.kind === 'ablaut' ? process.vowel : last;
  if (!nucleus.includes(vowel)) return [];
  const nuclei = [
    [vowel],
    ...inflector.vowels.flatMap((other) => [
      [...nucleus.slice(0, -1), other],
      [other, vowel],
    ]),
  ];
  return [
    ...nuclei.map(replace),
    ...stemsUnderAffix(inflector, word, plainAffix('suffix', [vowel])),
  ];
}

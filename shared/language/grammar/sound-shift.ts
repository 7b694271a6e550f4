import { type Affix, type Inflection, isAffix, type Morphology } from '../morphology/morphology.ts';
import { applyProcess, attach, detach, edgeOf } from '../morphology/processes.ts';
import { inflect } from '../morphology/word-form.ts';
import { isVowel } from '../sounds/features.ts';
import { obeys, type Phonology } from '../sounds/phonology.ts';
import { sameForm } from '../sounds/shape.ts';
import { fableIn } from '../translation/fable.ts';
import type { Form, Word } from '../word.ts';
import { withoutIdleRules } from './changes/edit.ts';
import { type Grammar, MAX_EXCEPTIONS } from './grammar.ts';
import { inflectorOf, lexiconOf, type Speech } from './lexicon.ts';
import { linksFor } from './links.ts';
import { say } from './render.ts';
import { perSpeech } from './speech.ts';

type Shift = (form: Form) => Form;

/** Speakers keep only so many irregularities; the rest are levelled at once. */
const MAX_ALTERNATIONS = 3;
/** For each sound that a stem can have next to the affix. */
const SAMPLES = 2;

/** A stem after the law, and what the law made of its inflected form. */
interface Outcome {
  stem: Form;
  word: Form;
}

function commonest(forms: readonly Form[]): { form: Form; count: number } | undefined {
  const tally: { form: Form; count: number }[] = [];
  for (const form of forms) {
    const known = tally.find((each) => sameForm(each.form, form));
    if (known) known.count++;
    else tally.push({ form, count: 1 });
  }
  return tally.sort((a, b) => b.count - a.count)[0];
}

/** What is left of the word beyond `part`, if it still holds that part unchanged. */
function beyond(kind: Affix['kind'], word: Form, part: Form): Form[] {
  const rest = detach(kind === 'suffix' ? 'prefix' : 'suffix', word, part);
  return rest ? [rest] : [];
}

function samplesFor(words: readonly Word[], kind: Affix['kind']): Word[] {
  const taken = new Map<string, number>();
  return words.filter(({ form }) => {
    const { edge } = edgeOf(kind, form);
    taken.set(edge, (taken.get(edge) ?? 0) + 1);
    return (taken.get(edge) ?? 0) <= SAMPLES;
  });
}

/** For each inflection, some stems and their regular forms. Every law that is tried starts here. */
const paradigmsOf = perSpeech((speech): Map<Inflection, Outcome[]> => {
  const { morphology } = speech.grammar;
  const regular = { ...inflectorOf(speech), morphology: { ...morphology, exceptions: [] } };
  const samples = {
    prefix: samplesFor(speech.words, 'prefix'),
    suffix: samplesFor(speech.words, 'suffix'),
  };
  return new Map(
    morphology.inflections.map((inflection) => [
      inflection,
      samples[inflection.process.kind === 'prefix' ? 'prefix' : 'suffix'].map(({ form }) => ({
        stem: form,
        word: applyProcess(regular, form, inflection.process, false),
      })),
    ]),
  );
});

/** The affix as children would work it out afresh from the words they hear. */
function relearn(
  old: Affix,
  outcomes: readonly Outcome[],
  links: readonly Form[],
  shift: Shift,
  phonology: Phonology,
): Affix {
  const { kind } = old;
  const pieces = outcomes.flatMap(({ stem, word }) => beyond(kind, word, stem));
  const alone = shift(old.form);
  const share = (form: Form): number => {
    const guises = [form, ...links.map((link) => attach(kind, link, form))];
    return pieces.filter((piece) => guises.some((guise) => sameForm(piece, guise))).length;
  };
  const usual = commonest(pieces)?.form ?? alone;
  const best = [alone, old.form, usual].reduce((a, b) => (share(b) > share(a) ? b : a));
  // A stem that lost a sound at its edge but kept it before the affix must not make the affix grow.
  const form = best.length > Math.max(alone.length, old.form.length) + 1 ? alone : best;

  const byEdge = new Map<string, Form[]>();
  for (const { stem, word } of outcomes) {
    const { edge, rest } = edgeOf(kind, stem);
    byEdge.set(edge, [...(byEdge.get(edge) ?? []), ...beyond(kind, word, rest)]);
  }
  const alternations = [...byEdge].flatMap(([edge, junctions]) => {
    const junction = commonest(junctions);
    if (!junction || junction.count < SAMPLES || junction.form.length > form.length + 2) return [];
    const [piece] = beyond(kind, junction.form, [edge]);
    // A linking sound is supplied afresh each time, so whatever a law did to it is not learnt.
    const isRegular =
      piece && (piece.length === 0 || piece.length > form.length || sameForm(piece, form));
    const isSayable = (): boolean =>
      outcomes.every(
        ({ stem, word }) => edgeOf(kind, stem).edge !== edge || obeys(phonology, word),
      );
    return isRegular || junction.form.length === 0 || !isSayable()
      ? []
      : [[edge, junction.form] as const];
  });
  return { kind, form, alternations: Object.fromEntries(alternations.slice(0, MAX_ALTERNATIONS)) };
}

/** The affixes as words of their own would show them, for working out what a word may look like. */
export function affixForms({ morphology }: Pick<Grammar, 'morphology'>): Form[] {
  const vowel = morphology.links.flat().filter(isVowel).slice(0, 1);
  return morphology.inflections.flatMap(({ process }) => {
    if (process.kind === 'ablaut') return [[process.vowel]];
    if (!isAffix(process)) return [];
    // The side that leans on a stem is no edge of a word.
    const inner = process.kind === 'suffix' ? process.form[0] : process.form.at(-1);
    return [isVowel(inner ?? '') ? process.form : attach(process.kind, vowel, process.form)];
  });
}

const everydayForms = perSpeech((speech) => {
  const forms = fableIn(lexiconOf(speech.words))
    .flatMap(({ meaning }) => say(speech, meaning))
    .flatMap(({ id, marking }) => marking.map((feature) => ({ root: id, feature })));
  return [...new Map(forms.map((each) => [`${each.root} ${each.feature}`, each])).values()];
});

/** Words in daily use keep the forms that the law really gave them, as English keeps "feet". */
function irregulars(before: Speech, after: Speech, shift: Shift): Morphology['exceptions'] {
  const [old, now] = [lexiconOf(before.words), lexiconOf(after.words)];
  const inflector = inflectorOf(after);
  const { exceptions } = before.grammar.morphology;
  const regulars = everydayForms(before).filter(({ root, feature }) =>
    exceptions.every((each) => each.root !== root || each.feature !== feature),
  );
  return [...exceptions, ...regulars]
    .flatMap((candidate) => {
      const { root, feature } = candidate;
      const wasIrregular = 'form' in candidate;
      const [was, is] = [old.withId(root), now.withId(root)];
      if (!was || !is) return [];
      const said = inflect(inflectorOf(before), was, [feature]).sounds;
      const form = shift(said);
      // A form that still shows its stem whole is simply made afresh.
      const hidesStem = !`,${form.join()},`.includes(`,${is.form.join()},`);
      if (!wasIrregular && (!hidesStem || (form === said && was.form === is.form))) return [];
      const regular = inflect(inflector, is, [feature]).sounds;
      const lost = sameForm(regular, is.form) || now.withForm(form).length > 0;
      const keeps = !lost && !sameForm(form, regular) && inflector.allows(form);
      return keeps && form.length <= regular.length + 1 ? [{ root, feature, form }] : [];
    })
    .slice(0, MAX_EXCEPTIONS);
}

/** The grammar after a sound law has reached whole inflected words. `after` has the new stems. */
export function soundShifted(before: Speech, after: Speech, shift: Shift): Grammar {
  const { morphology } = before.grammar;
  const stems = after.words.map(({ form }) => form);
  const links = linksFor(stems);
  const shiftedStems = new Map<Form, Form>();
  const shiftStem = (stem: Form): Form => {
    const form = shiftedStems.get(stem) ?? shift(stem);
    shiftedStems.set(stem, form);
    return form;
  };

  const shifted = morphology.inflections.flatMap((inflection): Inflection[] => {
    const { process } = inflection;
    if (process.kind === 'reduplication') return [inflection];
    const paradigm = paradigmsOf(before).get(inflection) ?? [];
    const outcomes = paradigm.map(({ stem, word }) => ({
      stem: shiftStem(stem),
      word: shift(word),
    }));
    const isUntouched = outcomes.every(
      ({ stem, word }, at) => stem === paradigm[at]?.stem && word === paradigm[at].word,
    );
    if (isUntouched) return [inflection];
    if (process.kind === 'ablaut') {
      const changed = outcomes.filter(({ stem, word }) => !sameForm(stem, word));
      const [vowel] =
        commonest(changed.map(({ word }) => word.filter(isVowel).slice(-1)))?.form ?? [];
      if (vowel === undefined || changed.length < outcomes.length / 2) return [];
      return [{ ...inflection, process: { kind: 'ablaut', vowel } }];
    }
    const affix = relearn(process, outcomes, links, shift, after.phonology);
    return affix.form.length > 0 ? [{ ...inflection, process: affix }] : [];
  });
  const survives = (feature: string): boolean =>
    shifted.some(({ features }) => features.length === 1 && features[0] === feature);
  const inflections = shifted.filter(({ features }) => features.every(survives));

  const grammar = withoutIdleRules({
    ...before.grammar,
    morphology: { ...morphology, inflections, links, exceptions: [] },
  });
  if (inflections.length === 0) return grammar;
  const exceptions = irregulars(before, { ...after, grammar }, shift);
  return { ...grammar, morphology: { ...grammar.morphology, exceptions } };
}

import type { Language } from '../../language.ts';
import { isAffix } from '../../morphology/morphology.ts';
import { inflect } from '../../morphology/word-form.ts';
import { spell } from '../../sounds/spelling.ts';
import type { Form, Word } from '../../word.ts';
import { FACTS, type Feature, hostOf } from '../features.ts';
import { inflectionOf, MAX_EXCEPTIONS } from '../grammar.ts';
import { hear } from '../hear.ts';
import { inflectorOf, lexiconOf, type Speech } from '../lexicon.ts';
import { type Edit, processText, withInflection } from './edit.ts';

/** Only what is said all day long can afford to be irregular. */
const EVERYDAY = {
  noun: ['i', 'you', 'it', 'woman'],
  verb: ['come', 'know', 'give', 'have'],
};
const SHORTEST = 2;

/** The form without one or two of its inner sounds, those nearest the seam first. */
function squeezes(form: Form, seam: number): Form[] {
  const cuts = [2, 1].flatMap((size) =>
    form.slice(1, -size).map((_, index) => ({ at: index + 1, size })),
  );
  const offSeam = ({ at, size }: (typeof cuts)[number]): number =>
    Math.max(0, at - seam, seam - at - size);
  return cuts
    .sort((a, b) => offSeam(a) - offSeam(b))
    .map(({ at, size }) => form.toSpliced(at, size));
}

/** As "will not" became "won't": an everyday word runs into its affix. */
export function contract(speech: Language, feature: Feature): Edit {
  const { grammar } = speech;
  const { exceptions } = grammar.morphology;
  const marked = FACTS[feature].name;
  const refuse = (refusal: string): Edit => ({
    summary: `an everyday word gets an irregular form for ${marked}`,
    refusal,
  });
  const process = inflectionOf(grammar, feature)?.process;
  if (!process || !isAffix(process)) return refuse('it has no affix yet');
  if (exceptions.length >= MAX_EXCEPTIONS) {
    return refuse(`${MAX_EXCEPTIONS} irregular forms are as many as speakers will learn`);
  }
  const inflector = inflectorOf(speech);
  const isRegular = ({ id }: Word): boolean =>
    !exceptions.some((each) => each.root === id && each.feature === feature);
  const everyday = EVERYDAY[hostOf(feature)];
  const first = speech.generation % everyday.length;
  for (const meaning of [...everyday.slice(first), ...everyday.slice(0, first)]) {
    const word = lexiconOf(speech.words).meaning(meaning);
    if (!word || !isRegular(word)) continue;
    const full = inflect(inflector, word, [feature]).sounds;
    const seam = process.kind === 'suffix' ? word.form.length : full.length - word.form.length;
    const form = squeezes(full, seam).find(
      (each) =>
        each.length >= SHORTEST && inflector.allows(each) && hear(speech, spell(each)).length === 0,
    );
    if (!form) continue;
    return {
      summary: `${spell(full)}, which is “${word.glosses[0]}” marked for ${marked}, is squeezed into the irregular ${spell(form)}`,
      grammar: {
        ...grammar,
        morphology: {
          ...grammar.morphology,
          exceptions: [...exceptions, { root: word.id, feature, form }],
        },
      },
    };
  }
  return refuse('no everyday word could be shorter and still be told apart');
}

export function irregularityOf({ grammar }: Speech, feature: Feature): number {
  const process = inflectionOf(grammar, feature)?.process;
  const alternations = process && isAffix(process) ? Object.keys(process.alternations).length : 0;
  return (
    alternations + grammar.morphology.exceptions.filter((each) => each.feature === feature).length
  );
}

export function level(speech: Speech, feature: Feature): Edit {
  const { grammar } = speech;
  const old = inflectionOf(grammar, feature);
  const marked = FACTS[feature].name;
  if (!old || irregularityOf(speech, feature) === 0) {
    return { summary: `${marked} is made regular`, refusal: 'it has no irregular forms' };
  }
  const exceptions = grammar.morphology.exceptions.filter((each) => each.feature !== feature);
  const process = isAffix(old.process) ? { ...old.process, alternations: {} } : old.process;
  return {
    summary: `irregular forms give way, and ${processText(process)} marks ${marked} in every word`,
    grammar: withInflection(
      { ...grammar, morphology: { ...grammar.morphology, exceptions } },
      { ...old, process },
    ),
  };
}

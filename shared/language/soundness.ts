import { BOUNDS } from './bounds.ts';
import { grammarFaults } from './grammar/upkeep.ts';
import { measureWords } from './health.ts';
import type { Language } from './language.ts';
import { LAYERS } from './layers.ts';
import { memo } from './memo.ts';
import { cite } from './prose.ts';
import { obeys } from './sounds/phonology.ts';
import { specify } from './specification.ts';

/** How far a language is beyond one of its bounds, and what to say if it is. */
interface Fault {
  excess: number;
  message: string;
}

type Check = (language: Language) => Fault;

/** Room for the note and its heading, which may be written after the change. */
const NOTE_ROOM = BOUNDS.note + 30;

function within(measure: 'words' | 'meanLength' | 'sounds', what: string): Check {
  return ({ words }) => {
    const [value, { least, most }] = [measureWords(words)[measure], BOUNDS[measure]];
    return {
      excess: Math.max(least - value, value - most),
      message: `${what} must stay between ${least} and ${most}, not ${Math.round(value * 100) / 100}.`,
    };
  };
}

const RULES: readonly Check[] = [
  within('words', 'The number of words'),
  within('meanLength', 'The mean number of sounds in a word'),
  within('sounds', 'The number of sounds in use'),
  ({ words }) => ({
    excess: BOUNDS.distinctShare - measureWords(words).distinctShare,
    message: 'Too many words sound the same as another.',
  }),
  ({ words, phonology }) => {
    const outlaws = words.filter(({ form }) => !obeys(phonology, form));
    const named = outlaws.slice(0, 3).map(cite).join(', ');
    return { excess: outlaws.length, message: `The phonotactics forbid ${named}.` };
  },
  ({ phonology: { onsets, diphthongs, clusters, codas } }) => ({
    excess:
      [...onsets, ...diphthongs, ...clusters, ...codas].filter((run) => run.includes(' ')).length -
      BOUNDS.sequences,
    message: `A language may have only ${BOUNDS.sequences} kinds of cluster and diphthong.`,
  }),
  ({ words }) => ({
    excess: words.filter(({ glyph }) => glyph.length === 0).length,
    message: 'Every word needs a glyph.',
  }),
  ({ words }) => ({
    excess: words.length - new Set(words.map(({ glosses }) => glosses[0])).size,
    message: 'Two words may not have the same gloss.',
  }),
  (language) => {
    const faults = grammarFaults(language);
    return { excess: faults.length, message: faults[0] ?? '' };
  },
  ...LAYERS.map((layer): Check => (language) => ({
    excess:
      specify(language, layer).length -
      language.notes[layer].length +
      NOTE_ROOM -
      BOUNDS.specification,
    message: `The specification of the ${layer} must fit in ${BOUNDS.specification} characters.`,
  })),
];

const CHECKS = RULES.map((check) => memo(check));

/** Every way in which a language is unsound. */
export function faultsOf(language: Language): string[] {
  return CHECKS.map((check) => check(language))
    .filter(({ excess }) => excess > 0)
    .map(({ message }) => message);
}

/** The first fault that a change brings or makes worse. An artist's list may start with some. */
export function worsenedFault(before: Language, after: Language): string | null {
  for (const check of CHECKS) {
    const { excess, message } = check(after);
    if (excess > 0 && excess > check(before).excess) return message;
  }
  return null;
}

import { BOUNDS } from './bounds.ts';
import type { Effect } from './change.ts';
import { grammarFaults } from './grammar/upkeep.ts';
import { measureWords } from './health.ts';
import type { Language } from './language.ts';
import { cite } from './prose.ts';
import { obeys } from './sounds/phonology.ts';
import type { Word } from './word.ts';

/** How far a language is beyond one of its bounds, and what to say if it is. */
interface Fault {
  excess: number;
  message: string;
}

/** What a change can disturb: the phonotactics, the grammar, or words in one of these ways. */
type Part = Effect['kind'] | 'phonology' | 'grammar';

interface Check {
  /** The check is skipped for a change that touches none of these. */
  reads: readonly Part[];
  /** `suspects` are the words that could have gone wrong one by one. */
  run: (language: Language, suspects: readonly Word[]) => Fault;
}

const FORMS: readonly Part[] = ['born', 'form', 'retired'];

function within(measure: 'words' | 'meanLength' | 'sounds', what: string): Check {
  return {
    reads: FORMS,
    run({ words }) {
      const [value, { least, most }] = [measureWords(words)[measure], BOUNDS[measure]];
      return {
        excess: Math.max(least - value, value - most),
        message: `${what} must stay between ${least} and ${most}, not ${Math.round(value * 100) / 100}.`,
      };
    },
  };
}

const CHECKS: readonly Check[] = [
  within('words', 'The number of words'),
  within('meanLength', 'The mean number of sounds in a word'),
  within('sounds', 'The number of sounds in use'),
  {
    reads: FORMS,
    run: ({ words }) => ({
      excess: BOUNDS.distinctShare - measureWords(words).distinctShare,
      message: 'Too many words would sound the same as another.',
    }),
  },
  {
    reads: ['born', 'form', 'phonology'],
    run({ phonology }, suspects) {
      const outlaws = suspects.filter(({ form }) => !obeys(phonology, form));
      const named = outlaws.slice(0, 3).map(cite).join(', ');
      return { excess: outlaws.length, message: `The phonotactics forbid ${named}.` };
    },
  },
  {
    reads: ['phonology'],
    run({ phonology: { onsets, diphthongs, clusters, codas } }) {
      const runs = [...onsets, ...diphthongs, ...clusters, ...codas];
      return {
        excess: runs.filter((run) => run.includes(' ')).length - BOUNDS.sequences,
        message: `A language may have only ${BOUNDS.sequences} kinds of cluster and diphthong.`,
      };
    },
  },
  {
    reads: ['born', 'glyph'],
    run: (_, suspects) => ({
      excess: suspects.filter(({ glyph }) => glyph.length === 0).length,
      message: 'Every word needs a glyph.',
    }),
  },
  {
    reads: ['born', 'meaning'],
    run: ({ words }) => ({
      excess: words.length - new Set(words.map(({ glosses }) => glosses[0])).size,
      message: 'Two words may not have the same gloss.',
    }),
  },
  {
    reads: [...FORMS, 'meaning', 'phonology', 'grammar'],
    run(language) {
      const faults = grammarFaults(language);
      return { excess: faults.length, message: faults[0] ?? '' };
    },
  },
];

/** Every way in which a language is unsound. */
export function faultsOf(language: Language): string[] {
  return CHECKS.map(({ run }) => run(language, language.words))
    .filter(({ excess }) => excess > 0)
    .map(({ message }) => message);
}

/** The first fault that a change brings or makes worse. An artist's list may start with some. */
export function worsenedFault(
  before: Language,
  after: Language,
  effects: readonly Effect[],
): string | null {
  const touched = new Set<Part>(effects.map(({ kind }) => kind));
  for (const part of ['phonology', 'grammar'] as const) {
    if (before[part] !== after[part]) touched.add(part);
  }
  const reached = new Set(effects.map(({ wordId }) => wordId));
  const suspectsIn = ({ words }: Language): readonly Word[] =>
    touched.has('phonology') ? words : words.filter(({ id }) => reached.has(id));
  const suspects = suspectsIn(after);
  for (const { reads, run } of CHECKS) {
    if (!reads.some((part) => touched.has(part))) continue;
    const { excess, message } = run(after, suspects);
    if (excess > 0 && excess > run(before, suspectsIn(before)).excess) return message;
  }
  return null;
}

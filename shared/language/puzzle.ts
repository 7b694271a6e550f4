import { distance } from 'fastest-levenshtein';
import type { Random } from '../random.ts';
import { lexiconOf } from './grammar/lexicon.ts';
import { type Clause, isGap } from './grammar/meaning.ts';
import { attemptReading } from './grammar/puzzles/reader.ts';
import { type Contrast, drawScene } from './grammar/puzzles/scenes.ts';
import { glossLine, say, sentenceOf } from './grammar/render.ts';
import { isUnderstood } from './grammar/understanding.ts';
import type { Language } from './language.ts';
import { englishSentence } from './translation/english/write.ts';

/** The test of understanding: a sentence, and four meanings of which `answer` is the right one. */
interface Puzzle {
  text: string;
  gloss: string;
  wordIds: string[];
  choices: string[];
  answer: number;
}

const CHOICES = 4;
const TRIES = 12;

/** Rules that have just changed are the ones most worth testing. */
function interest({ generation, grammar }: Language, { tests }: Contrast): number {
  const latest = Math.max(...tests.map((matter) => grammar.changed[matter] ?? -Infinity));
  return 1 + 12 * 0.7 ** (generation - latest);
}

/** Two contrasts, crossed. No meaning lies nearer the rest than another, so English gives no hint. */
function drawMeanings(language: Language, random: Random): Clause[] {
  const { scene, contrasts } = drawScene(language.words, random);
  const draw = (kinds: Contrast[][]): Contrast =>
    random.weighted(kinds.flat(), (contrast) => interest(language, contrast));
  const first = draw(contrasts);
  const second = draw(contrasts.filter((kind) => !kind.includes(first)));
  return random.shuffle(first.readings(scene).flatMap(second.readings));
}

/** The sentence says one of the meanings and none of the others, and parses back to it. */
export function setPuzzle(language: Language, random: Random): Puzzle {
  const lexicon = lexiconOf(language.words);
  for (let tries = 1; ; tries++) {
    const meanings = drawMeanings(language, random);
    const meaning = random.pick(meanings);
    const text = sentenceOf(language, meaning);
    const choices = meanings.map((each) => englishSentence(lexicon, each));
    const isFair =
      new Set(choices).size === CHOICES &&
      meanings.every((other) => other === meaning || sentenceOf(language, other) !== text) &&
      isUnderstood(language, meaning);
    if (!isFair && tries < TRIES) continue;
    const words = say(language, meaning);
    const wordIds = [...new Set(words.map(({ id }) => id).filter((id) => !isGap(id)))];
    return { text, gloss: glossLine(words), wordIds, choices, answer: meanings.indexOf(meaning) };
  }
}

/** The built-in reader's attempt. It is told no more than a model is: not the answer. */
export function solvePuzzle(
  language: Language,
  text: string,
  choices: readonly string[],
  random: Random,
): { chosen: number; reasoning: string } {
  const { meaning, clues } = attemptReading(language, text, random);
  const english = meaning && englishSentence(lexiconOf(language.words), meaning);
  const [best] = random
    .shuffle(choices.map((choice, at) => ({ at, off: english ? distance(choice, english) : 0 })))
    .sort((a, b) => a.off - b.off);
  const doubt = best?.off ? ['None of the four is quite that, so I take the nearest.'] : [];
  return { chosen: best?.at ?? 0, reasoning: [...clues, ...doubt].join(' ') };
}

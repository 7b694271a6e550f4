import { memo } from '../memo.ts';
import { boundedMemory, type Recall } from '../morphology/recall.ts';
import type { Grammar } from './grammar.ts';
import { hear } from './hear.ts';
import { type Lexicon, lexiconOf, type Speech } from './lexicon.ts';
import { type Meaning, sameMeaning } from './meaning.ts';
import { parse } from './parse.ts';
import { habitsOf } from './parsing/surprise.ts';
import { say, type Said } from './render.ts';

// Every change that is so much as considered has the passage read back, and most leave alone all
// that the parser goes by. It never sees a sound, so its verdicts outlast most sound laws too.

const MAX_SYNTAXES = 12;
const MAX_VERDICTS = 200;

const syntaxOf = memo((grammar: Grammar): string => {
  const { clauseOrder, modifiers, possessor, concord, dropsPronouns, particles } = grammar;
  const inflected = grammar.morphology.inflections.map(({ features }) => features.join('.'));
  return JSON.stringify([
    clauseOrder,
    modifiers,
    possessor,
    concord,
    dropsPronouns,
    particles,
    inflected,
  ]);
});

/** The words that the parser knows by their meaning. */
const landmarksOf = memo((lexicon: Lexicon): string =>
  ['i', 'you', 'and', 'or', 'want', 'can'].map((meaning) => lexicon.idOf(meaning)).join(),
);

const verdictsUnder = boundedMemory<Recall<boolean>>(MAX_SYNTAXES);

/** Whether someone who hears only the words takes them as they were meant. */
export function isUnderstood(
  speech: Speech,
  meaning: Meaning,
  words: readonly Pick<Said, 'text'>[] = say(speech, meaning),
): boolean {
  const heard = words.map(({ text }) => hear(speech, text));
  const lexicon = lexiconOf(speech.words);
  let key = landmarksOf(lexicon) + JSON.stringify(meaning);
  for (const readings of heard) {
    key += '\n';
    for (const { id, marking } of readings)
      key += `${id} ${marking.join()} ${habitsOf(lexicon, id)}/`;
  }
  const verdicts = verdictsUnder(syntaxOf(speech.grammar), () => boundedMemory(MAX_VERDICTS));
  return verdicts(key, () => {
    const understanding = parse(speech, heard);
    return understanding !== null && sameMeaning(understanding.meaning, meaning);
  });
}

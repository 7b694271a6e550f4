import { setPuzzle } from '../../../shared/language/puzzle.ts';
import { specify } from '../../../shared/language/specification.ts';
import { LETTERS } from '../../models/builtin/situation.ts';
import { preambleOf } from '../prompts/briefing.ts';
import { abridge, agentView, entryOf, lettered, messagesOf } from '../prompts/views.ts';
import { guessSchema } from '../replies.ts';
import { readRemark } from '../speech.ts';
import type { Step } from '../stage.ts';

const GUESS_TOKENS = 500;
const MAX_SPECIFICATION = 4500;

const wordsOf = (text: string): string => (text.toLowerCase().match(/\p{L}+/gu) ?? []).join(' ');

/** An example in the specification may happen to be the very sentence that is set. */
function withoutSpoilers(specification: string, sentences: readonly string[]): string {
  const spoilers = sentences.map(wordsOf);
  return specification
    .split('\n')
    .filter((line) => !spoilers.some((spoiler) => wordsOf(line).includes(spoiler)))
    .join('\n');
}

/** The test of understanding: a sentence, the grammar and its words' entries, but no translation. */
export const reading: Step = {
  name: 'reading',
  async run(stage) {
    const { language } = stage;
    const puzzle = setPuzzle(language, stage.random('puzzle'));
    await stage.breathe();
    const { text, gloss, wordIds, choices, answer } = puzzle;
    const { allowed } = stage.settings.moods;
    const reader = stage.agent('reader');
    const grammar = withoutSpoilers(specify(language, 'grammar'), [text, ...choices]);
    const words = language.words.filter(({ id }) => wordIds.includes(id));
    const cue = stage.bench.templates.fill('reader', {
      ...agentView(reader, allowed),
      specification: abridge(grammar, MAX_SPECIFICATION),
      entries: words.map(entryOf).sort().join('\n'),
      sentence: text,
      choices: lettered(choices),
    });
    const reply = await stage.ask(
      reader,
      {
        messages: messagesOf([preambleOf(stage)], [cue]),
        situation: { kind: 'reading', scene: stage.scene(), text, choices },
        maxTokens: GUESS_TOKENS,
      },
      guessSchema(allowed),
    );
    if (!reply) return;
    const { reasoning, choice, mood } = reply.value;
    const turn = stage.turn(reader, reply.model, readRemark(reasoning), mood);
    const chosen = LETTERS.findIndex((letter) => letter === choice);
    await stage.publish({
      type: 'reading',
      reading: { text, gloss, wordIds: [...wordIds], choices: [...choices], answer, chosen, turn },
    });
  },
};

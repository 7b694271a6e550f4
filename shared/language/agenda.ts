import { withPauses } from '../pauses.ts';
import { applyChange } from './apply.ts';
import type { ChangeContext, ChangeRecord, Changes, Suggestion } from './change.ts';
import type { Topic } from './generation.ts';
import type { Language } from './language.ts';
import { LAYER_RULES } from './layer-rules.ts';
import type { Layer } from './layers.ts';
import { asSentence, cite } from './prose.ts';
import type { Word } from './word.ts';
import { byId, bySpelling } from './words/lexicon.ts';

/** A suggestion, with the record and the language that its trial produced. */
type Option<L extends Layer> = Suggestion<Changes[L]> & {
  preview: ChangeRecord;
  outcome: Language;
};

export interface Agenda<L extends Layer> {
  topic: Topic;
  /** Up to three, the best first. The gate has accepted each of them. */
  options: Option<L>[];
  /** Whether the layer has stood still for so long that it must change now. */
  overdue: boolean;
}

const OPTIONS = 3;
/** After this many tries, fewer options will do; after `MAX_TRIES`, none must. */
const ENOUGH_TRIES = 6;
const MAX_TRIES = 60;
const MAX_TOPIC_WORDS = 4;

/** The generations after which a layer is overdue. All leave room within ten for a bad one. */
const PATIENCE: Record<Layer, number> = { phonetics: 2, grammar: 5, dictionary: 3, logography: 5 };

const QUESTIONS = ['Shall we agree that', 'What if'];

function topicOf<L extends Layer>(
  language: Language,
  option: Option<L> | undefined,
  misread: readonly Word[],
  { random }: ChangeContext,
): Topic {
  if (!option) {
    return {
      question: 'What should change next?',
      reason: 'Nothing that has been thought of would leave the language sound.',
      wordIds: [],
    };
  }
  const { preview, merits, question } = option;
  const cited = [...merits.join(' ').matchAll(/`([^`]+)`/g)].flatMap(
    ([, spelling = '']) => bySpelling(language.words).get(spelling) ?? [],
  );
  const reached = preview.effects.flatMap(({ wordId }) => byId(language.words).get(wordId) ?? []);
  const culprit = misread.find((word) => reached.includes(word) || cited.includes(word));
  const clauses = [
    ...(culprit ? [`a sentence with ${cite(culprit)} in it was misread`] : []),
    ...merits.slice(0, 1),
  ];
  const words = new Set([...(culprit ? [culprit] : []), ...cited, ...reached]);
  return {
    question: question ?? `${random.pick(QUESTIONS)} ${preview.summary}?`,
    // A word of the language keeps its small letter, even at the head of a sentence.
    reason: clauses.map(asSentence).join(' ').replaceAll('`', ''),
    wordIds: [...words].slice(0, MAX_TOPIC_WORDS).map(({ id }) => id),
  };
}

/** `breathe` is awaited between tries, so that the caller can let other work in. */
export async function draftAgenda<L extends Layer>(
  language: Language,
  layer: L,
  context: ChangeContext,
  misreadIds: readonly string[],
  breathe: () => Promise<void>,
): Promise<Agenda<L>> {
  const misread = misreadIds.flatMap((id) => byId(language.words).get(id) ?? []);
  const options: Option<L>[] = [];
  let tries = 0;
  for (const suggestion of LAYER_RULES[layer].suggest(language, context, misread)) {
    await breathe();
    if (!suggestion) continue;
    const trial = applyChange(language, layer, suggestion.change, context);
    const { record, language: outcome } = await withPauses(trial, breathe);
    if (record.applied && options.every(({ preview }) => preview.summary !== record.summary)) {
      options.push({ ...suggestion, preview: record, outcome });
    }
    tries++;
    if (options.length === OPTIONS || tries >= (options.length > 0 ? ENOUGH_TRIES : MAX_TRIES))
      break;
  }
  return {
    topic: topicOf(language, options[0], misread, context),
    options,
    overdue: language.generation - language.lastChanged[layer] >= PATIENCE[layer],
  };
}

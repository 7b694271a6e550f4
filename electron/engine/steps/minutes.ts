import { applyChange } from '../../../shared/language/apply.ts';
import type { ChangeRecord, Changes } from '../../../shared/language/change.ts';
import { byLayer, type Layer } from '../../../shared/language/layers.ts';
import { spell } from '../../../shared/language/sounds/spelling.ts';
import { withNote } from '../../../shared/language/specification.ts';
import { PRINCIPLES } from '../../../shared/script/script.ts';
import { follow } from '../../models/builtin/debate/floor.ts';
import { LETTERS, type Debate } from '../../models/builtin/situation.ts';
import { clip, oneLine } from '../clip.ts';
import { transcriptOf } from '../prompts/transcript.ts';
import { messagesOf } from '../prompts/views.ts';
import { minutesSchema, OWN_CHANGES, type Minutes } from '../replies.ts';
import { readNote } from '../speech.ts';
import type { Stage } from '../stage.ts';

const MINUTES_TOKENS = 900;

/** Models copy the backticks that they were asked to speak in. */
const bare = (text: string): string => oneLine(text.replaceAll('`', ''));

const OWN: { [L in Layer]: (minutes: Minutes) => Changes[L][] } = {
  phonetics: ({ laws = [] }) =>
    laws.filter((law) => bare(law) !== '').map((law) => ({ kind: 'sound-law', rule: bare(law) })),
  grammar: ({ changes = [] }) => changes,
  dictionary: ({ entries = [] }) =>
    entries
      .map(
        (entry) =>
          ({
            ...entry,
            kind: 'entry',
            word: bare(entry.word),
            parts: (entry.parts ?? []).map(bare).filter(Boolean),
          }) as const,
      )
      .filter(({ word, parts }) => word !== '' || parts.length > 0),
  logography: ({ principle = 'none' }) =>
    principle === 'none' ? [] : [{ kind: 'principle', principle }],
};

const keyOf = (change: Changes[Layer]): string => JSON.stringify(change);

function changesIn<L extends Layer>(minutes: Minutes, { layer, agenda }: Debate<L>): Changes[L][] {
  const adopted = [minutes.adopt, minutes.also_adopt].flatMap((letter) =>
    agenda.options.filter((_, at) => LETTERS[at] === letter).map(({ change }) => change),
  );
  // A small model copies the example that it was shown, which is one of the options.
  const listed = adopted.length > 0 ? agenda.options.map(({ change }) => keyOf(change)) : [];
  const own = OWN[layer](minutes)
    .filter((change) => !listed.includes(keyOf(change)))
    .slice(0, OWN_CHANGES[layer]);
  return [...new Map([...adopted, ...own].map((change) => [keyOf(change), change])).values()];
}

async function askScribe(
  stage: Stage,
  debate: Debate,
  briefing: readonly string[],
  refused: readonly ChangeRecord[],
): Promise<Minutes | undefined> {
  const scribe = stage.agent('scribe');
  const { options, overdue } = debate.agenda;
  const amending = refused.length > 0;
  const mustAdopt = overdue && options.length > 0 && !amending;
  const cue = stage.bench.templates.fill('scribe', {
    name: scribe.name,
    temperament: scribe.temperament,
    ...byLayer((layer) => layer === debate.layer),
    overdue: mustAdopt,
    law: options[0]?.change.kind === 'sound-law' ? options[0].change.rule : '',
    limit: OWN_CHANGES[debate.layer],
    principles: PRINCIPLES.join(', '),
    refusals: refused
      .slice(0, 3)
      .map(({ summary, reason = '' }) => `- ${clip(summary, 70)}: ${clip(oneLine(reason), 130)}`)
      .join('\n'),
  });
  const answer = await stage.ask(
    scribe,
    {
      messages: messagesOf(briefing, [transcriptOf(debate.turns), cue]),
      situation: { kind: 'minutes', scene: stage.scene(), debate, amending },
      maxTokens: MINUTES_TOKENS,
    },
    minutesSchema(debate.layer, options.length, mustAdopt),
  );
  return answer?.value;
}

/** Announces the changes that pass, and returns the records of those that do not. */
async function enact<L extends Layer>(
  stage: Stage,
  layer: L,
  changes: readonly Changes[L][],
): Promise<ChangeRecord[]> {
  const refused: ChangeRecord[] = [];
  for (const change of changes) {
    const context = stage.context(keyOf(change));
    const { language, record } = await stage.work(
      applyChange(stage.language, layer, change, context),
    );
    if (record.applied) await stage.publish({ type: 'decision', change: record, language });
    else refused.push(record);
  }
  return refused;
}

/** Where a law went wrong is of use to the scribe, but on the wall it would be an error message. */
function forVisitors(record: ChangeRecord): ChangeRecord {
  return { ...record, reason: record.reason?.replace(/ Line \d+, column \d+:.*/s, '') };
}

/** A refused change goes back once. Returns the refusals that no amendment made good. */
async function enactOrAmend<L extends Layer>(
  stage: Stage,
  debate: Debate<L>,
  briefing: readonly string[],
  changes: readonly Changes[L][],
): Promise<ChangeRecord[]> {
  const refused = await enact(stage, debate.layer, changes);
  if (refused.length === 0) return [];
  const second = await askScribe(stage, debate, briefing, refused);
  const tried = new Set(changes.map(keyOf));
  const amendments = (second ? changesIn(second, debate) : [])
    .filter((change) => !tried.has(keyOf(change)))
    .slice(0, refused.length);
  const refusedAgain = await enact(stage, debate.layer, amendments);
  return [...refusedAgain, ...refused.slice(amendments.length)].map(forVisitors);
}

/** So that the wall shows how an argument ended even when nothing came of it. */
function declined(stage: Stage, debate: Debate, reason: string): ChangeRecord[] {
  const option = debate.agenda.options[follow(stage.scene(), debate).moves.at(-1)?.option ?? 0];
  return option ? [{ ...option.preview, applied: false, reason, examples: [], effects: [] }] : [];
}

function commission(stage: Stage, spellings: readonly string[]): void {
  const wanted = new Set(spellings.map((spelling) => bare(spelling).toLowerCase()));
  const words = stage.language.words.filter(({ form }) => wanted.has(spell(form)));
  stage.bench.commissioned = words.map(({ id }) => id);
}

/** The scribe turns a conversation into typed changes, and each goes through the language's gate. */
export async function takeMinutes<L extends Layer>(
  stage: Stage,
  debate: Debate<L>,
  briefing: readonly string[],
): Promise<void> {
  const minutes = await askScribe(stage, debate, briefing, []);
  const changes = minutes ? changesIn(minutes, debate) : [];
  if (minutes?.redraw?.length) commission(stage, minutes.redraw);
  const note = readNote(minutes?.note ?? '');
  if (note !== '') stage.revise(withNote(stage.language, debate.layer, note));

  const rejected =
    changes.length > 0
      ? await enactOrAmend(stage, debate, briefing, changes)
      : declined(
          stage,
          debate,
          minutes ? 'The agents did not agree to it.' : 'No decision was recorded.',
        );
  for (const change of rejected)
    await stage.publish({ type: 'decision', change, language: stage.language });
}

import { applyChange } from '../../../shared/language/apply.ts';
import type { Draft, Turn } from '../../../shared/language/generation.ts';
import type { Word } from '../../../shared/language/word.ts';
import type { Glyph } from '../../../shared/script/glyph.ts';
import { GRID } from '../../../shared/script/grid.ts';
import { readDrawing } from '../../../shared/script/read-drawing.ts';
import {
  describeGlyph,
  judgeGlyph,
  reviseGlyph,
  wordsToRedraw,
} from '../../../shared/script/redrawing.ts';
import type { Easel, Sketch } from '../../models/builtin/situation.ts';
import { clip } from '../clip.ts';
import { briefingOf } from '../prompts/briefing.ts';
import { transcriptOf } from '../prompts/transcript.ts';
import { agentView, entryOf, messagesOf } from '../prompts/views.ts';
import { critiqueSchema, drawingSchema, type Critique, type Drawing } from '../replies.ts';
import { readRemark } from '../speech.ts';
import type { Stage, Step } from '../stage.ts';

const DRAWING_TOKENS = 1200;
const CRITIQUE_TOKENS = 400;
const MAX_PATH = 600;

type Outcome = Pick<Draft, 'glyph' | 'refusal'>;

/** Whole numbers are all that a model can use, and they cost half the tokens. */
function pathOf(glyph: Glyph): string {
  const rounded = glyph.join(' ').replace(/\d*\.\d+/g, (number) => ` ${Math.round(+number)}`);
  return clip(rounded.replace(/([ A-Z-]) +/g, '$1'), MAX_PATH);
}

function historyOf(drafts: readonly Draft[]): { speaker: string; text: string }[] {
  return drafts.flatMap(({ note, critique, refusal }) => [
    note,
    ...(critique ? [critique] : []),
    ...(refusal ? [{ speaker: 'The drawing was refused', text: refusal }] : []),
  ]);
}

/** A usable drawing of the model's own always wins. With neither, the pen has been put down. */
function outcomeOf(stage: Stage, word: Word, reply: Drawing, sketch: Sketch | null): Outcome {
  const own = reply.svg.trim() === '' ? null : readDrawing(reply.svg, stage.language, word.id);
  if (own && 'glyph' in own) return own;
  if (sketch && reply.drawing === 'sketch') return { glyph: sketch.glyph };
  return own ?? {};
}

async function draw(
  stage: Stage,
  easel: Easel,
  briefing: readonly string[],
): Promise<{ draft: Draft; finished: boolean } | null> {
  const { word, current, drafts } = easel;
  const { allowed } = stage.settings.moods;
  const random = stage.random(`${word.id}/${drafts.length}`);
  const tried = drafts.flatMap(({ glyph }) => (glyph ? [glyph] : []));
  const sketch = reviseGlyph(stage.language, word.id, current, random, tried);
  const agent = stage.agent('draughtsman');
  const cue = stage.bench.templates.fill('draughtsman', {
    ...agentView(agent, allowed),
    path: current === word.glyph ? '' : pathOf(current),
    sketch: sketch?.intent ?? '',
    grid: GRID,
  });
  const answer = await stage.ask(
    agent,
    {
      messages: messagesOf(briefing, [transcriptOf(historyOf(drafts)), cue]),
      situation: { kind: 'drawing', scene: stage.scene(), easel, sketch },
      maxTokens: DRAWING_TOKENS,
    },
    drawingSchema(allowed),
  );
  if (!answer) return null;
  const { value, model } = answer;
  const note = stage.turn(agent, model, readRemark(value.note), value.mood);
  return { draft: { ...outcomeOf(stage, word, value, sketch), note }, finished: value.finished };
}

async function criticise(
  stage: Stage,
  easel: Easel,
  briefing: readonly string[],
  { note, drawn }: { note: Turn; drawn: Glyph },
): Promise<{ critique: Turn; verdict: Critique['verdict'] } | null> {
  const { allowed } = stage.settings.moods;
  const { merits, flaws } = judgeGlyph(stage.language, easel.word.id, easel.current, drawn);
  const agent = stage.agent('critic');
  const cue = stage.bench.templates.fill('critic', {
    ...agentView(agent, allowed),
    other: note.speaker,
    path: pathOf(drawn),
    observations: clip([describeGlyph(drawn), ...merits, ...flaws].join('; '), 300),
  });
  const answer = await stage.ask(
    agent,
    {
      messages: messagesOf(briefing, [transcriptOf([...historyOf(easel.drafts), note]), cue]),
      situation: { kind: 'critique', scene: stage.scene(note), easel, drawn },
      maxTokens: CRITIQUE_TOKENS,
    },
    critiqueSchema(allowed),
  );
  if (!answer) return null;
  const { value, model } = answer;
  const critique = stage.turn(agent, model, readRemark(value.critique), value.mood);
  return { critique, verdict: value.verdict };
}

/** Drafts go to and fro until both agents stop or the cap is reached. Returns the last good glyph. */
async function iterate(stage: Stage, word: Word, briefing: readonly string[]): Promise<Glyph> {
  const cap = stage.settings.conversation.drafts;
  const drafts: Draft[] = [];
  let current = word.glyph;
  while (drafts.length < cap) {
    const easel = { word, current, drafts: [...drafts], lastRound: drafts.length === cap - 1 };
    const attempt = await draw(stage, easel, briefing);
    if (!attempt) break;
    const { glyph: drawn, note, refusal } = attempt.draft;
    const review = drawn && (await criticise(stage, easel, briefing, { note, drawn }));
    const draft = review ? { ...attempt.draft, critique: review.critique } : attempt.draft;
    drafts.push(draft);
    await stage.publish({ type: 'draft', draft });
    if (drawn && review?.verdict !== 'reject') current = drawn;
    const content = review ? review.verdict === 'accept' : refusal === undefined;
    if (attempt.finished && content) break;
  }
  return current;
}

async function redraw(stage: Stage, word: Word, briefing: readonly string[]): Promise<void> {
  await stage.publish({ type: 'redrawing-began', wordId: word.id });
  const subject = stage.bench.templates.fill('glyph', {
    draughtsman: stage.agent('draughtsman').name,
    critic: stage.agent('critic').name,
    entry: entryOf(word),
    description: describeGlyph(word.glyph),
    path: pathOf(word.glyph),
    grid: GRID,
  });
  const glyph = await iterate(stage, word, [...briefing, subject]);
  if (glyph === word.glyph) return;
  const change = { kind: 'redraw', wordId: word.id, glyph } as const;
  const context = stage.context(word.id);
  const { language, record } = await stage.work(
    applyChange(stage.language, 'logography', change, context),
  );
  await stage.publish({ type: 'decision', change: record, language });
}

export const redrawing: Step = {
  name: 'redrawing',
  async run(stage) {
    const count = stage.settings.conversation.glyphs;
    const due = wordsToRedraw(stage.language, count, stage.random('words'));
    const wordIds = [...new Set([...stage.bench.commissioned, ...due])].slice(0, count);
    await stage.breathe();
    const briefing = briefingOf(stage, 'logography', wordIds);
    for (const wordId of wordIds) {
      const word = stage.language.words.find(({ id }) => id === wordId);
      if (word) await redraw(stage, word, briefing);
    }
  },
};

import { draftAgenda, type Agenda } from '../../../shared/language/agenda.ts';
import type { Generation, Turn } from '../../../shared/language/generation.ts';
import type { Layer } from '../../../shared/language/layers.ts';
import type { Debate, Side } from '../../models/builtin/situation.ts';
import { briefingOf } from '../prompts/briefing.ts';
import { transcriptOf } from '../prompts/transcript.ts';
import { agentView, messagesOf, optionsOf } from '../prompts/views.ts';
import { readSpeech } from '../speech.ts';
import type { Stage, Step } from '../stage.ts';
import { takeMinutes } from './minutes.ts';

/** Several times what a turn should need, since one that is cut off is thrown away. */
const TURN_TOKENS = 500;

function misreadIn({ reading }: Generation): readonly string[] {
  return reading && reading.chosen !== reading.answer ? reading.wordIds : [];
}

function briefingFor(stage: Stage, { layer, agenda, names }: Debate): string[] {
  const { question, reason, wordIds } = agenda.topic;
  return [
    ...briefingOf(stage, layer, wordIds),
    stage.bench.templates.fill('agenda', {
      ...names,
      question,
      reason,
      options: optionsOf(agenda),
      overdue: agenda.overdue,
    }),
  ];
}

async function takeTurn(stage: Stage, debate: Debate, briefing: string[]): Promise<Turn> {
  const { layer, names, turns, exchanges } = debate;
  const [side, opposite]: [Side, Side] =
    turns.length % 2 === 0 ? ['reformer', 'keeper'] : ['keeper', 'reformer'];
  const agent = stage.agent(`${layer}_${side}`);
  const cue = stage.bench.templates.fill('turn', {
    ...agentView(agent, stage.settings.moods.allowed),
    other: names[opposite],
    reformer: side === 'reformer',
    keeper: side === 'keeper',
    first: turns.length === 0,
    last: turns.length === exchanges - 1,
  });
  const { value, model } = await stage.speak(agent, {
    messages: messagesOf(briefing, [transcriptOf(turns), cue]),
    situation: { kind: 'turn', scene: stage.scene(), debate, mood: agent.mood },
    maxTokens: TURN_TOKENS,
  });
  const { text, mood } = readSpeech(value, agent.name, names[opposite]);
  return stage.turn(agent, model, text, mood);
}

async function converse<L extends Layer>(stage: Stage, layer: L, agenda: Agenda<L>): Promise<void> {
  await stage.publish({ type: 'topic', layer, topic: agenda.topic });
  const names = {
    reformer: stage.agent(`${layer}_reformer`).name,
    keeper: stage.agent(`${layer}_keeper`).name,
  };
  const { exchanges } = stage.settings.conversation;
  let debate: Debate<L> = { layer, agenda, names, exchanges, turns: [] };
  const briefing = briefingFor(stage, debate);
  while (debate.turns.length < exchanges) {
    const turn = await takeTurn(stage, debate, briefing);
    await stage.publish({ type: 'turn', turn });
    debate = { ...debate, turns: [...debate.turns, turn] };
  }
  await takeMinutes(stage, debate, briefing);
}

/** A reformer and a keeper argue over an agenda, and the scribe turns the outcome into changes. */
export function conversation(layer: Layer): Step {
  return {
    name: layer,
    async run(stage) {
      const { language, bench } = stage;
      const misread = misreadIn(bench.previous);
      const breathe = (): Promise<void> => stage.breathe();
      const agenda = await draftAgenda(language, layer, stage.context('agenda'), misread, breathe);
      await converse(stage, layer, agenda);
    },
  };
}

import { rewrittenSentence } from '../../renderer/wall/view.ts';
import type { WallEvent, WallState } from '../../shared/protocol/wall.ts';

export type Test = (event: WallEvent, state: WallState) => boolean;

const decides =
  (layer: string, effect?: string): Test =>
  (event) =>
    event.type === 'decision' &&
    event.change.applied &&
    event.change.layer === layer &&
    (!effect || event.change.effects[0]?.kind === effect);

/** Well into a conversation, at a word of the language. */
const argues =
  (phase: string): Test =>
  (event, state) =>
    state.phase === phase &&
    state.entries.slice(-3).filter(({ kind }) => kind === 'turn').length === 3 &&
    event.type === 'turn-text' &&
    event.pieces.some(({ wordId }) => wordId);

/** The moments that look different from one another, each known by the event that brings it on. */
export const MOMENTS = {
  opening: (event) => event.type === 'generation-began',
  sounds: argues('phonetics'),
  law: (event, state) =>
    decides('phonetics')(event, state) &&
    'change' in event &&
    event.change.effects.length >= 8 &&
    rewrittenSentence(state) !== undefined,
  grammar: argues('grammar'),
  rule: (event, state) =>
    decides('grammar')(event, state) && rewrittenSentence(state) !== undefined,
  words: argues('dictionary'),
  birth: decides('dictionary', 'born'),
  signs: argues('logography'),
  principle: decides('logography'),
  redrawing: (_, { phase, entries, redrawing }) => {
    const last = entries.at(-1);
    const isCritic = last?.kind === 'turn' && last.speaker.role === 'critic';
    return (
      phase === 'redrawing' && redrawing?.drafts.length !== 0 && isCritic && last.pieces.length > 12
    );
  },
  test: (event) => event.type === 'reading-began',
  answer: (event) => event.type === 'reading-answered',
  finale: (event) => event.type === 'finale',
} satisfies Record<string, Test>;

/** What the artist's settings and the operator can add to any moment. */
export const CIRCUMSTANCES = {
  paused: { state: 'paused' },
  replay: { replay: true },
  'model-down': {
    notice: 'The language model cannot be reached, so simple built-in agents are speaking.',
  },
  invitation: { address: 'http://192.0.2.10:8120/phone' },
} satisfies Record<string, Partial<WallState['presentation']>>;

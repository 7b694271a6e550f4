import { emptyWall } from '../../electron/broadcast/wall.fixture.ts';
import { reduce } from '../../shared/protocol/reducer.ts';
import type { WallEvent, WallState } from '../../shared/protocol/wall.ts';

export const opening = emptyWall().state;

export const after = (state: WallState, ...events: WallEvent[]) => events.reduce(reduce, state);

export const beginning = (id: string): WallEvent => ({
  type: 'turn-began',
  speaker: { id, speaker: 'Ilu', role: 'keeper', model: 'built-in', mood: 'bold' },
});

export const saying = (id: string, text: string, wordId?: string): WallEvent => ({
  type: 'turn-text',
  id,
  pieces: [{ text, wordId }],
});

export const retiring = (wordId: string): WallEvent => ({
  type: 'decision',
  id: `retire ${wordId}`,
  change: {
    layer: 'dictionary',
    summary: `${wordId} falls out of use`,
    applied: true,
    examples: [],
    effects: [{ wordId, kind: 'retired', before: wordId, after: '' }],
  },
  statement: [],
  patch: { words: [], retired: [wordId], passage: opening.language.passage, specifications: {} },
});

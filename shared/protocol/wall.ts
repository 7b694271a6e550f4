import type { ChangeRecord } from '../language/change.ts';
import type { Generation, Topic, Turn } from '../language/generation.ts';
import type { Health } from '../language/health.ts';
import type { Layer } from '../language/layers.ts';
import type { Word } from '../language/word.ts';
import type { Glyph } from '../script/glyph.ts';
import type { Phase } from './engine-event.ts';

/** From left to right. */
export const SCREENS = ['transcript', 'glyphs', 'dictionary'] as const;
export type Screen = (typeof SCREENS)[number];

export interface WallWord extends Pick<
  Word,
  'id' | 'definition' | 'class' | 'glyph' | 'parts' | 'lineage'
> {
  spelling: string;
  ipa: string;
  gloss: string;
}

export interface WallSentence {
  english: string;
  /** The sentence as written, with its punctuation. */
  text: string;
  words: readonly { wordId: string; text: string; gloss: string }[];
}

/** One word of a turn with the space after it. Markup is resolved before any of it is sent. */
export interface Piece {
  text: string;
  style?: 'emphasis' | 'strong';
  /** Set on the first piece of a new paragraph, or of a list item or table row. */
  opens?: 'paragraph' | 'item';
  /** Set when the piece is a word of the language. */
  wordId?: string;
}

export type Speaker = Omit<Turn, 'text'>;

/** What a decision did away with, so that a screen can show the old giving way to the new. */
export interface Replaced {
  passage: readonly WallSentence[];
  /** The first word it touched, as that word stood. Null for a birth. */
  word: WallWord | null;
}

/** A question or a summary, with its words of the language and its sounds marked. */
export type Statement = readonly Piece[];

/** What the agents are about to take up. */
export type Matter =
  | { kind: 'topic'; id: string; layer: Layer; topic: Topic; statement: Statement }
  | { kind: 'redrawing'; id: string; word: WallWord }
  | { kind: 'reading'; id: string; text: string };

export type Entry =
  | Matter
  | { kind: 'turn'; id: string; speaker: Speaker; pieces: readonly Piece[] }
  | {
      kind: 'decision';
      id: string;
      change: ChangeRecord;
      statement: Statement;
      replaced: Replaced;
    };

/** The test of understanding: one sentence, four meanings. */
export interface WallPuzzle extends Pick<WallSentence, 'text' | 'words'> {
  choices: readonly string[];
}

/** What the artist and the operator control, as opposed to what the agents do. */
export interface Presentation {
  title: string;
  text: string;
  state: 'running' | 'paused' | 'closed';
  replay: boolean;
  /** One sentence fit for visitors on who is speaking and why, when it is not a language model. */
  notice: string | null;
  /** Where phones can reach the web view, when it is open to the gallery's network. */
  address: string | null;
  /** While true, each screen shows its name and its place. */
  identifying: boolean;
}

/** The language as the screens need it. */
export interface WallLanguage {
  origin: string;
  words: readonly WallWord[];
  passage: readonly WallSentence[];
  specifications: Record<Layer, string>;
}

/** The passage as an earlier generation wrote it. */
export interface PastPassage {
  generation: number;
  sentences: readonly WallSentence[];
}

export interface Finale {
  /** Those that were applied, each with the words whose signs it changed. */
  changes: readonly (Pick<ChangeRecord, 'layer' | 'examples'> & {
    statement: Statement;
    redrawn: readonly string[];
  })[];
  health: Health;
  score: Generation['score'];
}

export interface WallState {
  presentation: Presentation;
  /** The generation being made; during the finale, the one just made. */
  generation: number;
  /** "opening" lasts from launch until the first topic. */
  phase: Phase | 'opening';
  language: WallLanguage;
  /** Generation 0 first, then a few later ones. */
  pastPassages: readonly PastPassage[];
  /** Null until a generation's first question. It outlasts its entry in a long conversation. */
  matter: Matter | null;
  /** The latest few, oldest first. */
  entries: readonly Entry[];
  /** The words most lately spoken or put up for discussion, newest last. */
  spoken: readonly string[];
  /** Notes and critiques arrive as turns by the draughtsman and the critic. */
  redrawing: { wordId: string; original: Glyph; drafts: readonly Glyph[] } | null;
  /** `chosen` and `answer` are null until the reader has spoken. */
  reading: (WallPuzzle & { chosen: number | null; answer: number | null }) | null;
  finale: Finale | null;
  /** Counts up every few seconds while the wall waits for a model, and is 0 otherwise. */
  interlude: number;
}

/** A wall on which nothing has been said yet. */
export const AT_REST = {
  phase: 'opening',
  matter: null,
  entries: [],
  spoken: [],
  redrawing: null,
  reading: null,
  finale: null,
  interlude: 0,
} as const satisfies Partial<WallState>;

/** The part of the language that differs. Unchanged words are left out. */
export interface LanguagePatch {
  words: readonly WallWord[];
  retired: readonly string[];
  passage: readonly WallSentence[];
  specifications: Partial<Record<Layer, string>>;
}

export type WallEvent =
  | { type: 'presentation'; presentation: Presentation }
  | { type: 'generation-began'; generation: number }
  | { type: 'topic'; id: string; layer: Layer; topic: Topic; statement: Statement }
  | { type: 'turn-began'; speaker: Speaker }
  | { type: 'turn-text'; id: string; pieces: readonly Piece[] }
  | {
      type: 'decision';
      id: string;
      change: ChangeRecord;
      statement: Statement;
      patch: LanguagePatch;
    }
  | { type: 'redrawing-began'; wordId: string }
  | { type: 'draft'; glyph: Glyph }
  | { type: 'reading-began'; reading: WallPuzzle }
  | { type: 'reading-answered'; chosen: number; answer: number }
  | { type: 'finale'; finale: Finale; patch: LanguagePatch }
  | { type: 'interlude' };

/** A screen gets the whole state first, and again whenever it has fallen behind or the run changes. */
export type WallMessage =
  | { type: 'state'; sequence: number; state: WallState }
  | { type: 'event'; sequence: number; event: WallEvent };

/** What the preload offers a screen as `window.wall`. A browser has none and reads `/events`. */
export interface WallBridge {
  /** The listener gets each `WallMessage` as JSON. */
  subscribe(listener: (json: string) => void): () => void;
}

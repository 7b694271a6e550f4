import type { Agenda } from '../../../shared/language/agenda.ts';
import type { Draft, Turn } from '../../../shared/language/generation.ts';
import type { Language } from '../../../shared/language/language.ts';
import type { Layer } from '../../../shared/language/layers.ts';
import type { Word } from '../../../shared/language/word.ts';
import type { Mood } from '../../../shared/protocol/cast.ts';
import type { Glyph } from '../../../shared/script/glyph.ts';

/** The scribe picks an option, and the reader a meaning, by its letter. */
export const LETTERS = ['A', 'B', 'C', 'D'] as const;

export type Side = 'reformer' | 'keeper';

/** What every speaker knows. */
export interface Scene {
  /** The built-in agents keep no state: all their chance comes from here. */
  seed: string;
  language: Language;
  /** Every turn of this generation so far, so that nothing is said twice. */
  said: readonly string[];
  /** Every turn of the last generation, so that a visitor does not hear its phrases again. */
  before: readonly string[];
  /** The moods the artist allows. */
  moods: readonly Mood[];
}

/** A conversation so far. The reformer speaks first, and they alternate. */
export interface Debate<L extends Layer = Layer> {
  layer: L;
  agenda: Agenda<L>;
  names: Record<Side, string>;
  turns: readonly Turn[];
  /** How many turns it will have in all. */
  exchanges: number;
}

/** A glyph on the drawing table. */
export interface Easel {
  word: Word;
  /** The last good drawing, or the word's own glyph. */
  current: Glyph;
  drafts: readonly Draft[];
  lastRound: boolean;
}

/** A revision made by rule, which the draughtsman may take instead of drawing. */
export interface Sketch {
  glyph: Glyph;
  intent: string;
}

/** What a request is about, as data. */
export type Situation =
  | { kind: 'turn'; scene: Scene; debate: Debate; mood: Mood }
  | { kind: 'minutes'; scene: Scene; debate: Debate; amending: boolean }
  | { kind: 'drawing'; scene: Scene; easel: Easel; sketch: Sketch | null }
  | { kind: 'critique'; scene: Scene; easel: Easel; drawn: Glyph }
  | { kind: 'reading'; scene: Scene; text: string; choices: readonly string[] }
  /** Fresh roots are wanted; the seeded rules make up whatever the reply lacks. */
  | { kind: 'roots' }
  /** A tiny request that shows whether a model answers at all. */
  | { kind: 'probe' };

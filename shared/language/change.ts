import { z } from 'zod';
import type { Pause } from '../pauses.ts';
import type { Random } from '../random.ts';
import type { ScriptChange } from '../script/script.ts';
import type { GrammarChange } from './grammar/grammar.ts';
import type { Language } from './language.ts';
import { LAYERS } from './layers.ts';
import type { Word, WordClass } from './word.ts';

export interface SoundLawChange {
  kind: 'sound-law';
  /** In the notation of docs/sound-changes.md. */
  rule: string;
}

/** Coins, compounds, redefines or retires, by whether `word` exists and whether it has parts. */
export interface EntryChange {
  kind: 'entry';
  word: string;
  definition: string;
  remove: boolean;
  class: WordClass;
  /** The spellings of the words it is made from. */
  parts: readonly string[];
}

/** What each layer may ask for. */
export interface Changes {
  phonetics: SoundLawChange;
  grammar: GrammarChange;
  dictionary: EntryChange;
  logography: ScriptChange;
}

/** What a change did to one word. `before` and `after` are spellings, or glosses for a meaning. */
const effectSchema = z.object({
  wordId: z.string(),
  kind: z.enum(['born', 'form', 'meaning', 'glyph', 'retired']),
  before: z.string(),
  after: z.string(),
});
export type Effect = z.infer<typeof effectSchema>;

export const changeRecordSchema = z.object({
  layer: z.enum(LAYERS),
  /** A plain statement for the wall, without examples: "k becomes ch before i". */
  summary: z.string(),
  applied: z.boolean(),
  /** Why it was refused. */
  reason: z.string().optional(),
  /** A sound law, written so that `sound-change` reads it with no other context. */
  rule: z.string().optional(),
  /** Up to three words or sentences that show the change. */
  examples: z.array(z.object({ before: z.string(), after: z.string(), english: z.string() })),
  effects: z.array(effectSchema),
});
export type ChangeRecord = z.infer<typeof changeRecordSchema>;

export interface ChangeContext {
  random: Random;
  /** Whether a word or a sentence is unfit for a public wall. */
  isBanned: (text: string) => boolean;
  /** The language as this generation inherited it; drift is measured from here. */
  inherited: Language;
}

/** A layer's own result, before the checks that every change must pass. */
export type Attempt =
  | {
      summary: string;
      language: Language;
      examples?: ChangeRecord['examples'];
      rule?: string;
      /** By word id, where a word's ancestry should say something other than the summary. */
      causes?: ReadonlyMap<string, string>;
    }
  | { summary: string; refusal: string };

/** A change worth discussing, with reasons drawn from the state of the language. */
export interface Suggestion<C> {
  change: C;
  /** What a linguist would call it: "palatalisation", "a compound". */
  name: string;
  /** Each reason is a lower-case clause with no full stop, to follow "because". */
  merits: readonly string[];
  drawbacks: readonly string[];
  /** How to put it to the agents, where a question made from the summary would not do. */
  question?: string;
}

/** All that is particular to one layer. */
export interface LayerRules<C> {
  /** Likely changes, best first, made lazily. They are tried before anyone hears of them. */
  suggest(
    language: Language,
    context: ChangeContext,
    misread?: readonly Word[],
  ): Iterable<Suggestion<C> | Pause>;
  apply(language: Language, change: C, context: ChangeContext): Attempt;
  /** The specification as Markdown, without the agents' note. */
  specify(language: Language): string;
}

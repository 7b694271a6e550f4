import type { ChangeRecord } from '../../change.ts';
import type { Language } from '../../language.ts';
import type { GrammarChange } from '../grammar.ts';

/** A change that has been tried out, and one thing that it altered. */
export interface Trial {
  before: Language;
  after: Language;
  change: GrammarChange;
  example: ChangeRecord['examples'][number];
}

/** Entries that do not hold for this change are left false or undefined. */
export type Reasons = readonly (string | false | undefined)[];

export interface Argument {
  name: string;
  /** The first of each is always made. */
  merits: Reasons;
  drawbacks: Reasons;
}

export const quoted = (text: string): string => `\`${text.replace(/[.?]$/, '')}\``;

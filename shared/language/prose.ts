import { spell } from './sounds/spelling.ts';
import type { Word } from './word.ts';

/** "p, t and k" */
export function listOf(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}

export function counted(count: number, noun: string): string {
  return count === 1 ? `one ${noun}` : `${count} ${noun}s`;
}

export function asSentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}

/** A word as the agents write it: `kili` (fruit). */
export function cite({ form, glosses }: Pick<Word, 'form' | 'glosses'>): string {
  return `\`${spell(form)}\` (${glosses[0]})`;
}

/** Drops the reasons that do not hold. */
export function reasons(...candidates: (string | false | undefined)[]): string[] {
  return candidates.filter((each) => typeof each === 'string');
}

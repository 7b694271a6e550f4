import type { Generation } from '../../../../shared/language/generation.ts';
import type { History } from '../history.ts';
import type { Redactor } from '../redactor.ts';

/** All that the book is made from. */
export interface Source {
  latest: Generation;
  history: History;
  redactor: Redactor;
}

export const numeral = (number: number): string => number.toLocaleString('en-GB');

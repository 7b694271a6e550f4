import fc from 'fast-check';
import type { Form } from '../word.ts';
import { SOUNDS } from './features.ts';
import { readSpelling } from './spelling.ts';

export function formOf(spelling: string): Form {
  const form = readSpelling(spelling);
  if (!form) throw new Error(`"${spelling}" is no spelling.`);
  return form;
}

export const anyForm = fc.array(fc.constantFrom(...SOUNDS), { minLength: 1, maxLength: 8 });

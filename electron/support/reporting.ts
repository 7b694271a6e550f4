import type { Problem } from '../../shared/protocol/operator.ts';

export interface Log {
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

/** Raising an open problem again, or clearing one that is not open, does nothing. */
export interface ProblemReporter {
  raise(problem: Problem): void;
  clear(key: string): void;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

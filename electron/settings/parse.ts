import { z } from 'zod';
import { SETTINGS_FORMAT, settingsSchema } from '../../shared/protocol/settings.ts';
import type { Settings } from '../../shared/protocol/settings.ts';
import { crossCheck } from './cross-check.ts';
import { explain } from './explain.ts';
import type { Fault } from './explain.ts';
import type { Mistake } from './mistakes.ts';
import { readToml } from './toml.ts';
import type { Toml } from './toml.ts';

export type Parsed<T> = { value: T } | { mistakes: Mistake[] };

const newerSchema = z.object({ format: z.number().gt(SETTINGS_FORMAT) });

/** Reads TOML whose `format` this version knows. */
export function readKnownFormat(text: string): Toml | Mistake {
  const toml = readToml(text);
  if ('cause' in toml) return toml;
  const newer = newerSchema.safeParse(toml.data);
  if (!newer.success) return toml;
  return {
    line: toml.lineOf(['format']),
    cause:
      `this file is in format ${newer.data.format}, from a newer Toki Ante, and this version ` +
      `reads format ${SETTINGS_FORMAT}. Install the newer version`,
  };
}

export function parseSettings(text: string): Parsed<Settings> {
  const toml = readKnownFormat(text);
  if ('cause' in toml) return { mistakes: [toml] };
  const result = settingsSchema.safeParse(toml.data);
  const faults: Fault[] = result.success
    ? crossCheck(result.data)
    : result.error.issues.flatMap(explain);
  if (result.success && faults.length === 0) return { value: result.data };
  const mistakes = faults.map(({ path, cause }) => ({ line: toml.lineOf(path), cause }));
  return { mistakes: mistakes.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

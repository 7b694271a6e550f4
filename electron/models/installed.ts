import type { Problem } from '../../shared/protocol/operator.ts';
import { explain } from './explain.ts';
import { ModelFailure } from './failure.ts';
import { AUTO, KINDS, type Target } from './providers/catalogue.ts';
import { within } from './resilience/deadline.ts';

export const SECONDS_TO_LIST = 15;

/** The models on the artist's own server. Undefined for a paid service, or when it will not say. */
export async function installedOn(
  target: Target,
  signal: AbortSignal,
): Promise<string[] | undefined> {
  const kind = KINDS[target.kind];
  if (kind.hosted || target.fault) return undefined;
  const adapter = await kind.load();
  const listed = await within(SECONDS_TO_LIST, signal, async (limited) =>
    adapter.list?.(target, limited),
  ).catch(() => undefined);
  return listed?.map(({ name }) => name);
}

/** Ollama ignores case, and reads a name with no tag as the latest. */
const canonical = (name: string): string => name.toLowerCase().replace(/:latest$/, '');

export async function absenceOf(target: Target, signal: AbortSignal): Promise<Problem | null> {
  const { model, kind } = target;
  if (kind === 'ollama' && model === AUTO) return null;
  const installed = await installedOn(target, signal);
  if (!installed || installed.some((name) => canonical(name) === canonical(model))) return null;
  return explain(new ModelFailure('missing', 'it is not listed', { installed }), target, model);
}

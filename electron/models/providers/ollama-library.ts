import { totalmem } from 'node:os';
import { z } from 'zod';
import { ModelFailure } from '../failure.ts';
import type { Endpoint } from './adapter.ts';
import { connect, type InstalledModel, installedModels } from './ollama.ts';

/** In bytes. Anything larger writes more slowly than a visitor reads, even where it fits. */
const LARGEST_MODEL = 48e9;
const SHARE_OF_MEMORY = 0.65;

const shownSchema = z.object({ capabilities: z.array(z.string()).optional() });
const progressSchema = z.object({
  digest: z.string().optional(),
  total: z.number().optional(),
  completed: z.number().optional(),
});

/** Older servers do not list capabilities, and a damaged model cannot be shown at all. */
async function capabilitiesOf(
  endpoint: Endpoint,
  { name, details }: InstalledModel,
  signal: AbortSignal,
): Promise<string[]> {
  const shown = await connect(endpoint, signal)
    .show({ model: name })
    .catch(() => null);
  const embeds = /bert|embed/i.test(`${name} ${details?.family ?? ''}`);
  return shownSchema.safeParse(shown).data?.capabilities ?? (embeds ? [] : ['completion']);
}

/** Larger is wiser; but thinking is slow, and a model that fills gaps in code is a poor talker. */
function meritOf(size: number, capabilities: readonly string[]): number {
  const thinking = capabilities.includes('thinking') ? 0.5 : 1;
  return size * thinking * (capabilities.includes('insert') ? 0.1 : 1);
}

/** The installed model that best suits the agents, other than those that would not load. */
export async function chooseModel(
  endpoint: Endpoint,
  unloadable: ReadonlySet<string>,
  signal: AbortSignal,
): Promise<string> {
  const models = await installedModels(endpoint, signal);
  const local = ['127.0.0.1', '[::1]'].includes(new URL(endpoint.address).hostname);
  const room = Math.min(LARGEST_MODEL, local ? totalmem() * SHARE_OF_MEMORY : Infinity);
  let best: { name: string; merit: number } | undefined;
  // A model with a remote host runs in Ollama's cloud, which the artist has not asked for.
  for (const model of models.filter(({ size, remote_host }) => size <= room && !remote_host)) {
    const capabilities = await capabilitiesOf(endpoint, model, signal);
    const talks = capabilities.includes('completion') && !capabilities.includes('embedding');
    const merit = meritOf(model.size, capabilities);
    if (talks && !unloadable.has(model.name) && (!best || merit > best.merit))
      best = { name: model.name, merit };
  }
  signal.throwIfAborted();
  if (best) return best.name;
  const installed = models.map(({ name }) => name);
  throw new ModelFailure('none-suitable', 'no suitable model is installed', { installed });
}

/** Yields how much has arrived, from 0 to 1, for each line that the server sends. */
export async function* pullModel(
  endpoint: Endpoint,
  model: string,
  signal: AbortSignal,
): AsyncIterable<number> {
  const layers = new Map<string, { total: number; completed: number }>();
  for await (const line of await connect(endpoint, signal).pull({ model, stream: true })) {
    const { digest, total, completed } = progressSchema.parse(line);
    if (digest && total)
      layers.set(digest, { total, completed: completed ?? layers.get(digest)?.completed ?? 0 });
    const sum = (field: 'total' | 'completed'): number =>
      [...layers.values()].reduce((bytes, layer) => bytes + layer[field], 0);
    yield sum('completed') / (sum('total') || 1);
  }
}

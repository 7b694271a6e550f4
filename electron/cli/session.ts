import { once } from 'node:events';
import { BUILT_IN } from '../../shared/protocol/cast.ts';
import type { Settings } from '../../shared/protocol/settings.ts';
import type { Exhibit } from '../exhibit/contract.ts';
import { openStudio, type Studio, type StudioServices } from '../exhibit/studio.ts';
import { openServices } from '../operations/services.ts';
import { normaliseOllamaAddress } from '../support/ollama-address.ts';
import { type CommonOptions, dataFolderOf } from './options.ts';
import { print, tell } from './output.ts';

export interface ModelOptions extends CommonOptions {
  builtin?: boolean;
  ollama?: string;
  model?: string;
}

function namedModel({ builtin, ollama, model }: ModelOptions): string | undefined {
  if (builtin) return BUILT_IN;
  return ollama === undefined && model === undefined ? undefined : `ollama:${model ?? 'auto'}`;
}

/** The flags put every agent on one model, for this command only. */
function overridden(settings: Settings, options: ModelOptions): Settings {
  const reference = namedModel(options);
  if (!reference) return settings;
  const agents = Object.entries(settings.agents).map(
    ([seat, { models, ...agent }]) => [seat, agent] as const,
  );
  const address =
    options.ollama === undefined ? {} : { address: normaliseOllamaAddress(options.ollama) };
  return {
    ...settings,
    models: { default: [reference] },
    agents: Object.fromEntries(agents),
    providers: { ...settings.providers, ollama: { ...settings.providers.ollama, ...address } },
  };
}

/** Opens the settings and the log for one command, and tells each problem once, as it arises. */
export async function withServices(
  options: ModelOptions,
  work: (services: StudioServices) => Promise<void>,
): Promise<void> {
  const services = await openServices({
    dataFolder: dataFolderOf(options),
    configFile: options.config,
    strict: true,
  });
  const { settings, problems } = services;
  let told = new Set<string>();
  problems.onChange(() => {
    const open = problems.list().filter(({ endedAt }) => endedAt === undefined);
    for (const { key, message, remedy } of open) if (!told.has(key)) tell(`${message} ${remedy}`);
    told = new Set(open.map(({ key }) => key));
  });
  let made: { from: Settings; settings: Settings } | undefined;
  function current(): Settings {
    const from = settings.current();
    if (made?.from !== from) made = { from, settings: overridden(from, options) };
    return made.settings;
  }
  try {
    await work({ ...services, settings: { ...settings, current } });
  } finally {
    await services.close();
  }
}

export async function withStudio<T>(
  services: StudioServices,
  work: (studio: Studio) => Promise<T>,
): Promise<T> {
  const studio = openStudio(services);
  return work(studio).finally(() => studio.models.close());
}

/** A model named on the command line must exist: falling back would hide a slip of the keyboard. */
export async function checkNamedModel(
  services: StudioServices,
  { model }: ModelOptions,
): Promise<void> {
  if (model === undefined) return;
  const problem = await withStudio(services, ({ models }) => models.absence(`ollama:${model}`));
  if (problem) throw new Error(`${problem.message} ${problem.remedy}`);
}

/** Resolves when the work does, or on Control-C or a request to end. */
export async function untilInterrupted(work: Promise<void>): Promise<void> {
  const over = new AbortController();
  const signals = ['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal: over.signal }));
  await Promise.race([work, ...signals]).finally(() => over.abort());
}

/** Says a thing whenever it differs from the last. */
export function teller(): (sentence: string) => void {
  let last = '';
  return (sentence) => {
    if (sentence !== last) tell((last = sentence));
  };
}

export async function serveUntilStopped(exhibit: Exhibit): Promise<void> {
  const [tellVoices, tellGeneration] = [teller(), teller()];
  exhibit.onStatus(() => {
    const { voices, generation, phase } = exhibit.status();
    if (phase === 'opening') return;
    tellVoices(voices);
    tellGeneration(`Generation ${generation} is on the wall.`);
  });
  tell('Open this address in a browser. Control-C stops the show.');
  print(exhibit.status().webAddress ?? '');
  await untilInterrupted(exhibit.finished).finally(() => exhibit.stop());
}

import { builtInModel } from '../models/builtin/model.ts';
import { createModelPool, type ModelPool } from '../models/pool.ts';
import type { Services } from '../operations/services.ts';
import { createFilter, type Filter } from '../support/filter.ts';

export type StudioServices = Omit<Services, 'close'>;

/** Everything the agents need in order to work, with or without a wall. */
export interface Studio extends StudioServices {
  models: ModelPool;
  /** Follows the artist's lists as the settings change. */
  filter: () => Filter;
}

export function openStudio(services: StudioServices): Studio {
  const { dataFolder, settings, log, problems, clock } = services;
  let made: { lists: unknown; filter: Filter } | undefined;
  function filter(): Filter {
    const lists = settings.current().filter;
    if (made?.lists !== lists) made = { lists, filter: createFilter(lists) };
    return made.filter;
  }
  const models = createModelPool({
    dataFolder,
    settings: () => settings.current(),
    key: (provider) => settings.key(provider),
    filter,
    builtIn: builtInModel,
    log,
    problems,
    clock,
  });
  return { dataFolder, settings, log, problems, clock, models, filter };
}

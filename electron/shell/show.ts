import type { Exhibit } from '../exhibit/contract.ts';
import { startExhibit } from '../exhibit/exhibit.ts';
import { openServices } from '../operations/services.ts';
import type { LaunchOptions } from './arguments.ts';
import { stayAwake } from './awake.ts';

export interface Show {
  exhibit: Exhibit;
  services: Awaited<ReturnType<typeof openServices>>;
  stop: () => Promise<void>;
}

/** Everything behind the windows. It is most of the app's code, and loads while they open. */
export async function startShow({ dataFolder, configFile, replay }: LaunchOptions): Promise<Show> {
  const services = await openServices({ dataFolder, configFile });
  const exhibit = await startExhibit({ ...services, replay });
  stayAwake(exhibit);
  return { exhibit, services, stop: () => exhibit.stop().finally(() => services.close()) };
}

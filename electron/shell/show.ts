import type { Exhibit } from '../exhibit/contract.ts';
import { startExhibit } from '../exhibit/exhibit.ts';
import { openServices } from '../operations/services.ts';
import type { LaunchOptions } from './arguments.ts';
import { stayAwake } from './awake.ts';
import type { Afterimage } from './wall/afterimage.ts';

const AFTERIMAGE_MS = 2000;

export interface Show {
  exhibit: Exhibit;
  services: Awaited<ReturnType<typeof openServices>>;
  stop: () => Promise<void>;
}

/** Keeps the wall once a generation, and soon after a word is struck or the show opens or closes. */
function keepAfterimage(exhibit: Exhibit, afterimage: Afterimage): void {
  let kept = '';
  setInterval(() => {
    const { runId, generation, state, struck, replay } = exhibit.status();
    const now = JSON.stringify([runId, generation, state === 'closed', struck.words]);
    if (now === kept || replay) return;
    kept = now;
    void afterimage.save(exhibit.wall.state);
  }, AFTERIMAGE_MS);
}

/** Everything behind the windows. It is most of the app's code, and loads after they open. */
export async function startShow(
  { dataFolder, configFile, replay }: LaunchOptions,
  afterimage: Afterimage,
): Promise<Show> {
  const services = await openServices({ dataFolder, configFile });
  const exhibit = await startExhibit({ ...services, replay });
  stayAwake(exhibit);
  keepAfterimage(exhibit, afterimage);
  return { exhibit, services, stop: () => exhibit.stop().finally(() => services.close()) };
}

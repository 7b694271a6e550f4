import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { app } from 'electron';
import { z } from 'zod';
import type { LaunchOptions, Replay } from './arguments.ts';

const TAKEOVER_ATTEMPTS = 16;
const TAKEOVER_PAUSE_MS = 500;

const knockSchema = z.object({
  supervised: z.boolean(),
  repeated: z.boolean(),
  replay: z.object({ runId: z.string().max(80), generation: z.int().min(0) }).nullable(),
});

function realFolder(folder: string): string {
  try {
    mkdirSync(folder, { recursive: true });
    return realpathSync(folder);
  } catch {
    // The exhibit tells the operator about a folder that cannot be made.
    return folder;
  }
}

/**
 * Electron's lock lives in its profile, so each data folder gets a profile of its own. It is kept
 * apart from the data, which may be on a disk that is full or read-only.
 */
export function chooseProfile(dataFolder: string): string {
  const name = createHash('sha256').update(realFolder(dataFolder)).digest('hex').slice(0, 12);
  const profile = join(app.getPath('appData'), 'toki-ante-profiles', name);
  app.setPath('userData', profile);
  return profile;
}

/** Electron also refuses the lock when it cannot write one, and then the show must go on. */
function anotherCopyHoldsLock(): boolean {
  try {
    return lstatSync(join(app.getPath('userData'), 'SingletonLock')).isSymbolicLink();
  } catch {
    return false;
  }
}

/** False when another copy is showing this data folder; that copy has then heard of this one. */
export async function becomeOnlyCopy({ supervised, replay }: LaunchOptions): Promise<boolean> {
  for (let attempt = 1; ; attempt++) {
    const knock: z.infer<typeof knockSchema> = {
      supervised,
      repeated: attempt > 1,
      replay: replay ?? null,
    };
    if (app.requestSingleInstanceLock(knock)) return true;
    if (!anotherCopyHoldsLock()) {
      // The copy that refused us may have left this instant, and then its lock must be taken.
      if (app.requestSingleInstanceLock(knock) || !anotherCopyHoldsLock()) return true;
    }
    if (!supervised || attempt === TAKEOVER_ATTEMPTS) return false;
    await delay(TAKEOVER_PAUSE_MS);
  }
}

/**
 * Calls back when the app is opened while it runs. A copy that nothing would restart gives way to
 * a supervised one instead, such as the one that "Start at log-in" starts.
 */
export function onOpenedAgain(own: LaunchOptions, listener: (replay?: Replay) => void): void {
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const knock = knockSchema.safeParse(data).data;
    if (knock?.supervised && !own.supervised) app.quit();
    else if (!knock?.repeated) listener(knock?.replay ?? undefined);
  });
  // macOS also sends this during the first launch, before there is any window.
  app.on('activate', (_event, hasVisibleWindows) => {
    if (hasVisibleWindows) listener();
  });
}

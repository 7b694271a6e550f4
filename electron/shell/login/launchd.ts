import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { OFF, ON } from './supervisor.ts';
import type { Run, Supervisor } from './supervisor.ts';

const LABEL = 'art.toki-ante.agent';
export const AGENT_FILE = `${LABEL}.plist`;

const SERVICE = { type: 'agentService', serviceName: AGENT_FILE } as const;

interface Options {
  /** The part of Electron's `app` that registers the agent inside the bundle. */
  app: {
    getLoginItemSettings(service: typeof SERVICE): { status: string };
    setLoginItemSettings(settings: typeof SERVICE & { openAtLogin: boolean }): void;
  };
  /** The path of Toki Ante.app. */
  bundle: string;
  home: string;
  userId: number;
  /** The agent's command is fixed, so it can show only the default folder and settings. */
  isUsualShow: boolean;
  run: Run;
}

const agentSchema = z
  .object({ BundleProgram: z.string() })
  .catchall(
    z.union([
      z.string(),
      z.number(),
      z.boolean(),
      z.array(z.string()),
      z.record(z.string(), z.boolean()),
    ]),
  );

/** The bundle's agent with an absolute path, as launchd needs it outside a bundle. */
async function looseAgent(bundle: string): Promise<string> {
  const { build, parse } = await import('plist');
  const text = await readFile(join(bundle, 'Contents/Library/LaunchAgents', AGENT_FILE), 'utf8');
  const { BundleProgram, ...agent } = agentSchema.parse(parse(text));
  return build({ ...agent, Program: join(bundle, BundleProgram) });
}

/**
 * Registers the agent in the bundle. macOS may silently refuse that to an app with no Developer ID,
 * and then the same agent goes into the user's LaunchAgents folder.
 */
export function launchdSupervisor(options: Options): Supervisor {
  const { app, bundle, home, userId, isUsualShow, run } = options;
  const looseFile = join(home, 'Library/LaunchAgents', AGENT_FILE);
  const registration = (): string => app.getLoginItemSettings(SERVICE).status;
  const isRegistered = (): boolean => ['enabled', 'requires-approval'].includes(registration());
  return {
    status() {
      if (!bundle.includes('/Applications/')) {
        const detail = 'Install Toki Ante in the Applications folder, and open it from there.';
        return { state: 'unavailable', detail };
      }
      if (!isUsualShow) {
        const detail = 'Only the usual show starts at log-in. Open it without --data or --config.';
        return { state: 'unavailable', detail };
      }
      if (registration() === 'requires-approval') {
        const detail = 'Allow Toki Ante in System Settings, under General, Login Items.';
        return { state: 'needs-approval', detail };
      }
      if (registration() === 'enabled') {
        return { ...ON, detail: `${ON.detail} Switching this off also closes it.` };
      }
      return existsSync(looseFile) ? ON : OFF;
    },
    async enable() {
      app.setLoginItemSettings({ ...SERVICE, openAtLogin: true });
      if (isRegistered()) return rm(looseFile, { force: true });
      await mkdir(dirname(looseFile), { recursive: true });
      await writeFile(looseFile, await looseAgent(bundle));
      // This fails if the agent is loaded already. Either way, the file is read at log-in.
      await run('/bin/launchctl', ['bootstrap', `gui/${userId}`, looseFile]).catch(() => undefined);
    },
    async disable() {
      await rm(looseFile, { force: true });
      if (isRegistered()) app.setLoginItemSettings({ ...SERVICE, openAtLogin: false });
    },
    start: () => run('/bin/launchctl', ['kickstart', `gui/${userId}/${LABEL}`]),
  };
}

import { existsSync, readFileSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { OFF, ON } from './supervisor.ts';
import type { Run, Supervisor } from './supervisor.ts';

const UNIT = 'toki-ante.service';
const TARGET = 'graphical-session.target';

interface Options {
  /** The user's configuration folder, usually ~/.config. */
  configFolder: string;
  /** The user's runtime folder, where a running systemd keeps its sockets. */
  runtimeFolder: string | undefined;
  command: readonly string[];
  run: Run;
}

/** JSON's escapes are also systemd's, which besides expands % everywhere and $ in arguments. */
function quoted(word: string, index: number): string {
  return JSON.stringify(word).replace(index === 0 ? /%/g : /[%$]/g, '$&$&');
}

const startLine = (command: readonly string[]): string =>
  `ExecStart=${command.map(quoted).join(' ')}\n`;

function unitFor(command: readonly string[]): string {
  return `[Unit]
Description=Toki Ante
PartOf=${TARGET}
After=${TARGET}
# Never give up: the app slows a crash loop down by itself.
StartLimitIntervalSec=0

[Service]
${startLine(command)}# Unlike on-failure, this also restarts after a hang-up or a broken pipe.
Restart=always
RestartPreventExitStatus=0
RestartSec=1
KillMode=mixed

[Install]
WantedBy=${TARGET}
`;
}

export function systemdSupervisor(options: Options): Supervisor {
  const { configFolder, runtimeFolder, command, run } = options;
  const unitFile = join(configFolder, 'systemd/user', UNIT);
  const systemctl = (...args: string[]): Promise<unknown> => run('systemctl', ['--user', ...args]);
  return {
    status() {
      if (!runtimeFolder || !existsSync(join(runtimeFolder, 'systemd'))) {
        const detail = 'This desktop has no systemd. Add Toki Ante to its own start-up programs.';
        return { state: 'unavailable', detail };
      }
      const link = join(dirname(unitFile), `${TARGET}.wants`, UNIT);
      // A unit that starts another data folder does not look after this show.
      return existsSync(link) && readFileSync(link, 'utf8').includes(startLine(command)) ? ON : OFF;
    },
    async enable() {
      await mkdir(dirname(unitFile), { recursive: true });
      await writeFile(unitFile, unitFor(command));
      await systemctl('daemon-reload');
      await systemctl('enable', '--now', UNIT);
    },
    async disable() {
      await systemctl('disable', UNIT);
      await rm(unitFile, { force: true });
    },
    start: () => systemctl('start', UNIT),
  };
}

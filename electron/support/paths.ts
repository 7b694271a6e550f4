import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function packageAbove(folder: string): string {
  const found = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return found ? folder : packageAbove(dirname(folder));
}

/** The folder that holds `assets` and `dist`, whether run from source, a package or an app. */
export const packageFolder = packageAbove(dirname(fileURLToPath(import.meta.url)));

/** Shared by the app and the command, so that both see the same runs. */
export function defaultDataFolder(): string {
  const { TOKI_ANTE_DATA, XDG_DATA_HOME } = process.env;
  if (TOKI_ANTE_DATA) return TOKI_ANTE_DATA;
  if (process.platform === 'darwin')
    return join(homedir(), 'Library/Application Support/Toki Ante');
  return join(XDG_DATA_HOME || join(homedir(), '.local/share'), 'toki-ante');
}

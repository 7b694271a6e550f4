import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import writeFileAtomic from 'write-file-atomic';
import { providersOf, settingsSchema } from '../../shared/protocol/settings.ts';
import type { Settings } from '../../shared/protocol/settings.ts';
import type { ProblemReporter } from '../support/reporting.ts';
import {
  keepPrivate,
  keyFromEnvironment,
  KEYS_TEMPLATE,
  OWNER_ONLY,
  parseKeys,
  strayKeys,
} from './keys.ts';
import type { Keys } from './keys.ts';
import { keepLastGood, recallLastGood } from './last-good.ts';
import { openLiveFile } from './live-file.ts';
import type { Reading } from './live-file.ts';
import { describeMistakes } from './mistakes.ts';
import { parseSettings } from './parse.ts';
import { TEMPLATE } from './template.ts';
import type { Edit } from './toml.ts';

export interface SettingsStore {
  readonly file: string;
  /** The same object until a setting changes. */
  readonly current: () => Settings;
  /** Calls back after a setting or a key has changed. Returns a way to stop. */
  readonly onChange: (listener: (settings: Settings) => void) => () => void;
  readonly key: (providerId: string) => string | undefined;
  /** Everything that must be kept out of logs and bundles. */
  readonly secrets: () => string[];
  /** Rejects with a plain sentence, and changes nothing, if the file has or would get a mistake. */
  readonly update: (edits: readonly Edit[]) => Promise<void>;
  /** An empty key removes the stored one. */
  readonly setKey: (providerId: string, key: string) => Promise<void>;
  readonly close: () => Promise<void>;
}

interface Options {
  dataFolder: string;
  /** Instead of the one in the data folder. It must exist. */
  file?: string | undefined;
  problems: ProblemReporter;
  /** Throw if the files have a mistake at the start, as a one-off command should. */
  strict?: boolean | undefined;
}

const EMPTIED = 'It is empty. For the defaults, delete it and start again.';

/** False when there is no file and none can be written. */
async function ensureFile(file: string): Promise<boolean> {
  if (existsSync(file)) return true;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFileAtomic(file, TEMPLATE);
    return true;
  } catch {
    return false;
  }
}

export async function openSettings(options: Options): Promise<SettingsStore> {
  const { dataFolder, problems } = options;
  const file = resolve(options.file ?? join(dataFolder, 'settings.toml'));
  const keysFile = join(dirname(file), 'keys.toml');
  const listeners = new Set<(settings: Settings) => void>();
  let settings = settingsSchema.parse({});
  let keys: Keys = new Map();
  let started = false;
  let wasEmptied = false;

  function report(key: string, message: string, remedy: string): void {
    if (options.strict && !started) throw new Error(message);
    problems.raise({ key, message, remedy });
  }

  function announce(): void {
    const strays = strayKeys(keys, [...providersOf(settings).keys()]);
    if (strays.length === 0) problems.clear('stray-keys');
    else {
      problems.raise({
        key: 'stray-keys',
        message: `A key in ${keysFile} is not used. ${describeMistakes(strays)}`,
        remedy: 'Correct the name before the = sign, or delete the line.',
      });
    }
    for (const listener of [...listeners]) listener(settings);
  }

  async function takeSettings(found: Reading<Settings>): Promise<void> {
    // An editor that saves to a full disk leaves nothing, which must not reset a show.
    const isEmpty = 'text' in found && found.text.trim() === '';
    wasEmptied = isEmpty && (await recallLastGood(dataFolder, file)) !== null;
    const reading = wasEmptied ? { fault: EMPTIED } : found;
    if ('fault' in reading) {
      report(
        'settings',
        `The settings in ${file} cannot be used. ${reading.fault}`,
        'Mend the file and save it. Until then the show keeps its last good settings.',
      );
      if (!started) settings = (await recallLastGood(dataFolder, file)) ?? settings;
      return;
    }
    // A one-off command on another file must not displace the show's own copy.
    const isOneOff = options.strict && options.file;
    if (!isEmpty && !isOneOff) await keepLastGood(dataFolder, file, reading.text);
    problems.clear('settings');
    if (isDeepStrictEqual(reading.value, settings)) return;
    settings = reading.value;
    announce();
  }

  async function takeKeys(reading: Reading<Keys>): Promise<void> {
    const isPrivate = await keepPrivate(keysFile);
    if ('fault' in reading) {
      const message = `The keys in ${keysFile} cannot be used. ${reading.fault}`;
      report('keys', message, 'Mend the file, or delete it and enter the keys again.');
      return;
    }
    if (isPrivate) problems.clear('keys');
    else report('keys', `Other users can read ${keysFile}.`, 'Let only its owner read it.');
    if (isDeepStrictEqual(reading.value, keys)) return;
    keys = reading.value;
    announce();
  }

  // In a folder that cannot be written the show runs on the defaults; the archive reports the folder.
  const runsOnDefaults = options.file === undefined && !(await ensureFile(file));
  const settingsSource = await openLiveFile({
    path: file,
    parse: parseSettings,
    whenMissing: runsOnDefaults ? TEMPLATE : undefined,
    onRead: takeSettings,
  });
  const keysSource = await openLiveFile({
    path: keysFile,
    parse: parseKeys,
    whenMissing: KEYS_TEMPLATE,
    mode: OWNER_ONLY,
    onRead: takeKeys,
  }).catch(async (error: unknown) => {
    await settingsSource.close();
    throw error;
  });
  started = true;

  function fromEnvironment(id: string): string | undefined {
    const kind = providersOf(settings).get(id);
    // A service's usual key must not be sent to a second provider somewhere else.
    const isElsewhere = id !== kind && settings.providers[id]?.address !== undefined;
    return keyFromEnvironment(id, isElsewhere ? undefined : kind);
  }

  return {
    file,
    current: () => settings,
    onChange: (listener) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    // The file comes first, so that a key entered in the operator window always takes effect.
    key: (id) => keys.get(id)?.key ?? fromEnvironment(id),
    secrets: () =>
      [
        ...[...keys.values()].map(({ key }) => key),
        ...[...providersOf(settings).keys()].map(fromEnvironment),
        settings.alerts.webhook,
      ].filter((secret): secret is string => Boolean(secret)),
    async update(edits) {
      if (wasEmptied) throw new Error(`Mend ${file} first. ${EMPTIED}`);
      await settingsSource.edit(edits);
    },
    setKey: (id, key) => keysSource.edit([{ path: [id], value: key.trim() || null }]),
    async close() {
      await Promise.all([settingsSource.close(), keysSource.close()]);
    },
  };
}

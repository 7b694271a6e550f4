import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { release, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { logFolderIn } from './log.ts';
import { redact } from './redact.ts';
import type { Services } from './services.ts';

/** Whole lines, few enough at a time that the wall never waits for the packing. */
const PORTION = /[^]{1,50000}.*\n?/g;

async function* contentsOf(services: Services, report: object): AsyncIterable<[string, string]> {
  const { dataFolder, settings, log, problems, clock } = services;
  const { platform, arch, versions } = process;
  const summary = {
    format: 1,
    writtenAt: new Date(clock.now()).toISOString(),
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    system: { platform, release: release(), arch, versions },
    problems: problems.list(),
    ...report,
  };
  yield ['report.json', JSON.stringify(summary, null, 2)];
  // The settings in force, not the file: a key pasted into it by mistake is one we do not know of.
  yield ['settings.json', JSON.stringify(settings.current(), null, 2)];
  await log.flush();
  const folder = logFolderIn(dataFolder);
  for (const name of await readdir(folder).catch(() => [])) {
    const text = await readFile(join(folder, name), 'utf8').catch(() => null);
    if (text !== null) yield [`logs/${name}`, text];
  }
}

async function pack(services: Services, report: object): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for await (const [name, text] of contentsOf(services, report)) {
    const file = new ZipDeflate(name);
    zip.add(file);
    for (const [portion] of text.matchAll(PORTION)) {
      file.push(strToU8(redact(portion, services.settings.secrets())));
      await breathe();
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

/** Writes a zip of the report, the settings and the logs, with no secrets. Returns its path. */
export async function writeDiagnostics(services: Services, report: object): Promise<string> {
  const bytes = await pack(services, report);
  const stamp = new Date(services.clock.now()).toISOString().slice(0, 19).replace(/[T:]/g, '-');
  const writeIn = async (folder: string): Promise<string> => {
    const path = join(folder, `toki-ante-diagnostics-${stamp}.zip`);
    await mkdir(folder, { recursive: true });
    await writeFile(path, bytes, { mode: 0o600 });
    return path;
  };
  // A data folder that cannot be written is one of the reasons for wanting diagnostics.
  return writeIn(join(services.dataFolder, 'diagnostics')).catch(() => writeIn(tmpdir()));
}

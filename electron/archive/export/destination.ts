import { createHash } from 'node:crypto';
import { lstat, mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { codeOf } from '../../support/reporting.ts';

/** Lists what earlier exports wrote, which is all that a later one may replace or remove. */
const RECEIPT = '.toki-ante-export.json';

const receiptSchema = z.array(
  z.object({ name: z.string().regex(/^(?:[a-z]+\/)?\w[\w.-]*$/), sha256: z.string() }),
);
type Receipt = z.infer<typeof receiptSchema>;

export type Write = (name: string, content: string | Uint8Array) => Promise<void>;

const hashOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex');

async function readReceipt(folder: string): Promise<Receipt> {
  try {
    return receiptSchema.parse(JSON.parse(await readFile(join(folder, RECEIPT), 'utf8')));
  } catch {
    // With no receipt, every file in the folder is the user's.
    return [];
  }
}

/** The hash of the file at this path, '' for anything else in the way, and nothing if it is free. */
async function occupantOf(path: string): Promise<string | undefined> {
  try {
    return (await lstat(path)).isFile() ? hashOf(await readFile(path)) : '';
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    if (codeOf(error) === 'ENOTDIR') return '';
    throw error;
  }
}

async function moveIn(staging: string, out: string, fresh: Receipt): Promise<void> {
  const earlier = await readReceipt(out);
  const ours = new Set([...earlier, ...fresh].map(({ name, sha256 }) => `${name} ${sha256}`));
  for (const { name } of fresh) {
    const occupant = await occupantOf(join(out, name));
    if (occupant !== undefined && !ours.has(`${name} ${occupant}`)) {
      throw new Error(
        `${join(out, name)} is in the way, and is not as an export left it. Nothing was changed: move it, or export to another folder.`,
      );
    }
  }
  const leaveReceipt = async (receipt: Receipt): Promise<void> => {
    await writeFile(join(staging, RECEIPT), JSON.stringify(receipt));
    await rename(join(staging, RECEIPT), join(out, RECEIPT));
  };
  // While files move, both sets are listed, so an export that is cut short can be run again.
  await leaveReceipt([...earlier, ...fresh]);
  for (const { name } of fresh) {
    await mkdir(dirname(join(out, name)), { recursive: true });
    await rename(join(staging, name), join(out, name));
  }
  const kept = new Set(fresh.map(({ name }) => name));
  for (const { name, sha256 } of earlier.filter(({ name }) => !kept.has(name))) {
    if ((await occupantOf(join(out, name))) === sha256) await rm(join(out, name));
  }
  await leaveReceipt(fresh);
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

/** An export that was killed leaves the files it had gathered. */
async function removeAbandoned(out: string): Promise<void> {
  for (const name of await readdir(out)) {
    const owner = /^\.toki-ante-exporting-(\d+)-\w{6}$/.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) await rm(join(out, name), { recursive: true });
  }
}

async function stagingIn(out: string): Promise<string> {
  try {
    await mkdir(out, { recursive: true });
    await removeAbandoned(out);
    return await mkdtemp(join(out, `.toki-ante-exporting-${process.pid}-`));
  } catch (cause) {
    const isFile = codeOf(cause) === 'EEXIST' || codeOf(cause) === 'ENOTDIR';
    const why = isFile ? 'a file is in the way' : `it cannot be written (${codeOf(cause) ?? ''})`;
    throw new Error(`${out} cannot hold the export: ${why}.`, { cause });
  }
}

/** Gathers files out of sight, then puts them in the folder without harming anything of the user's. */
export async function fillFolder(
  out: string,
  fill: (write: Write) => Promise<void>,
): Promise<void> {
  const staging = await stagingIn(out);
  try {
    const fresh: Receipt = [];
    await fill(async (name, content) => {
      await mkdir(dirname(join(staging, name)), { recursive: true });
      await writeFile(join(staging, name), content);
      fresh.push({ name, sha256: hashOf(content) });
    });
    await moveIn(staging, out, fresh);
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

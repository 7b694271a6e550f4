import { mkdir, open, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import { codeOf, messageOf } from '../support/reporting.ts';

/** The version of every file in a run. Raise it, with a migration, when a stored shape changes. */
export const FORMAT = 1;

const MAX_UNPACKED_BYTES = 64 * 1024 * 1024;

/** A file that is missing, torn, or not what it should be. */
export class DamagedFileError extends Error {
  constructor(path: string, cause: string) {
    super(`${path} is damaged: ${cause}.`);
  }
}

class NewerFormatError extends Error {
  constructor(path: string, format: number) {
    super(
      `${path} was written by a newer version of Toki Ante (format ${format}; this one reads ` +
        `format ${FORMAT}). Nothing was changed. Install the newer version to open it.`,
    );
  }
}

function accepted<T>(path: string, schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new DamagedFileError(path, `${issue?.path.join('.') ?? ''}: ${issue?.message ?? ''}`);
}

async function readJson(path: string): Promise<unknown> {
  const bytes = await readFile(path).catch((error: unknown) => {
    // Any other failure says nothing about the file, which may well be sound.
    throw codeOf(error) === 'ENOENT' ? new DamagedFileError(path, 'it is missing') : error;
  });
  try {
    const unpacked = path.endsWith('.gz')
      ? await promisify(gunzip)(bytes, { maxOutputLength: MAX_UNPACKED_BYTES, chunkSize: 1 << 18 })
      : bytes;
    return JSON.parse(unpacked.toString());
  } catch (error) {
    throw new DamagedFileError(path, messageOf(error));
  }
}

const versionSchema = z.object({ format: z.int().min(1) });

export async function readStored<T>(path: string, schema: z.ZodType<T>): Promise<T> {
  const value = await readJson(path);
  const { format } = accepted(path, versionSchema, value);
  if (format > FORMAT) throw new NewerFormatError(path, format);
  return accepted(path, schema, value);
}

/** For `.catch`: a damaged file gives undefined, and every other failure goes on up. */
export function unlessDamaged(error: unknown): undefined {
  if (error instanceof DamagedFileError) return undefined;
  throw error;
}

export interface StoredFile {
  path: string;
  bytes: Buffer;
}

/** Gzip's checksum is what tells a torn generation from a whole one. */
export async function storedFile(path: string, content: object): Promise<StoredFile> {
  const value = { format: FORMAT, ...content };
  const bytes = path.endsWith('.gz')
    ? await promisify(gzip)(JSON.stringify(value))
    : `${JSON.stringify(value, null, 2)}\n`;
  // A copy of its own, so that a waiting file does not pin zlib's larger buffer.
  return { path, bytes: Buffer.from(bytes) };
}

async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

/** After a crash or a power cut the file is either whole or as it was. */
export async function writeDurably({ path, bytes }: StoredFile): Promise<void> {
  let folder = dirname(path);
  const firstMade = await mkdir(folder, { recursive: true });
  await writeFileAtomic(path, bytes);
  await syncFolder(folder);
  while (firstMade !== undefined && folder.length >= firstMade.length) {
    folder = dirname(folder);
    await syncFolder(folder);
  }
}

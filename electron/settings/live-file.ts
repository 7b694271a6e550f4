import { stat } from 'node:fs/promises';
import { setImmediate as breathe } from 'node:timers/promises';
import writeFileAtomic from 'write-file-atomic';
import { codeOf, messageOf } from '../support/reporting.ts';
import { readTextFile } from '../support/text-file.ts';
import { describeMistakes } from './mistakes.ts';
import type { Parsed } from './parse.ts';
import { editToml } from './toml.ts';
import type { Edit } from './toml.ts';

const MAX_BYTES = 64 * 1024;
const POLL_MILLISECONDS = 250;

export type Reading<T> = { value: T; text: string } | { fault: string };

interface LiveFile {
  /** Changes values in place. Throws, and changes nothing, if the file has or would get a mistake. */
  edit(edits: readonly Edit[]): Promise<void>;
  close(): Promise<void>;
}

interface Options<T> {
  path: string;
  parse: (text: string) => Parsed<T>;
  /** What a missing file counts as. Without this, a missing file is a fault. */
  whenMissing?: string;
  /** Permissions for writing. Without this, the file keeps its own. */
  mode?: number;
  onRead: (reading: Reading<T>) => Promise<void>;
}

const signatureOf = (path: string): Promise<string> =>
  stat(path).then(
    ({ ino, size, mtimeMs, ctimeMs }) => [ino, size, mtimeMs, ctimeMs].join(),
    () => 'missing',
  );

/** A guessed code page is trusted for Western text with an accent here and there, and no further. */
async function readSurely(path: string): Promise<string> {
  const guesses: { encoding: string; line: number }[] = [];
  const text = await readTextFile(path, MAX_BYTES, {
    onGuess: (encoding, line) => guesses.push({ encoding, line }),
  });
  const [guess] = guesses;
  if (!guess || (/1252|^mac/i.test(guess.encoding) && !/[^\p{ASCII}“”‘’]{2}/u.test(text)))
    return text;
  throw new Error(`Line ${guess.line}: its letters cannot be read for certain. Save it as UTF-8.`);
}

async function read<T>({ path, parse, whenMissing }: Options<T>): Promise<Reading<T>> {
  let text = whenMissing;
  try {
    await stat(path);
    text = await readSurely(path);
  } catch (error) {
    const missing = ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '');
    // Whoever reports the fault names the file.
    const fault = messageOf(error).replace(`${path}: line`, 'Line').replace(`${path} is`, 'It is');
    if (!missing) return { fault };
  }
  if (text === undefined) return { fault: 'There is no such file.' };
  const parsed = parse(text);
  return 'value' in parsed ? { ...parsed, text } : { fault: describeMistakes(parsed.mistakes) };
}

/**
 * Reads a TOML file now, and again whenever it is saved. It polls, because change events are lost
 * when an editor replaces the file, and on network and synced folders.
 */
export async function openLiveFile<T>(options: Options<T>): Promise<LiveFile> {
  const { path, parse, mode, onRead } = options;
  let loaded = '';
  let seen = '';
  let queue = Promise.resolve();

  function inTurn(task: () => Promise<void>): Promise<void> {
    const done = queue.then(task);
    queue = done.catch(() => undefined);
    return done;
  }

  async function load(): Promise<void> {
    loaded = await signatureOf(path);
    await onRead(await read(options));
  }

  async function poll(): Promise<void> {
    const before = seen;
    seen = await signatureOf(path);
    // A file that is still changing may be half written.
    if (seen !== loaded && seen === before) await load();
  }

  async function edit(edits: readonly Edit[]): Promise<void> {
    const before = await read(options);
    if ('fault' in before) throw new Error(`Mend ${path} first. ${before.fault}`);
    let { text } = before;
    for (const one of edits) {
      text = editToml(text, one);
      // Each edit parses the file several times, and a week of hours at once would hold up the wall.
      await breathe();
    }
    const after = parse(text);
    if ('mistakes' in after) {
      throw new Error(describeMistakes(after.mistakes.map(({ cause }) => ({ cause }))));
    }
    await writeFileAtomic(path, text, mode === undefined ? {} : { mode }).catch(
      (error: unknown) => {
        const cause = codeOf(error) ?? messageOf(error);
        throw new Error(
          `${path} could not be saved (${cause}). The disk may be full or read-only.`,
        );
      },
    );
    await load();
  }

  await load();
  let polling = false;
  const timer = setInterval(() => {
    if (polling) return;
    polling = true;
    void inTurn(poll).finally(() => (polling = false));
  }, POLL_MILLISECONDS).unref();

  return {
    edit: (edits) => inTurn(() => edit(edits)),
    close: () => {
      clearInterval(timer);
      return queue;
    },
  };
}

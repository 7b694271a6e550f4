import { isUtf8 } from 'node:buffer';
import { readFile, stat } from 'node:fs/promises';

export interface Decoding {
  /** The code page of a file that is not Unicode, when the user has named one. */
  encoding?: string;
  /** Told when a code page had to be guessed, with the first line that the guess affects. */
  onGuess?: (encoding: string, line: number, text: string) => void;
}

function unicodeEncodingOf(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, UTF-16 shows by which half of each Latin letter is zero.
  const zerosAt = (parity: number): number =>
    bytes.subarray(0, 400).filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const enough = Math.min(bytes.length, 400) / 8;
  if (zerosAt(1) > enough && zerosAt(1) > 4 * zerosAt(0)) return 'utf-16le';
  if (zerosAt(0) > enough && zerosAt(0) > 4 * zerosAt(1)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

/** A code page seldom spells UTF-8 by chance, so more good letters than bad bytes means damage. */
function refuseDamagedUtf8(path: string, bytes: Buffer): void {
  const text = bytes.toString('utf8');
  const [good, bad] = [/[^\p{ASCII}\uFFFD]/gu, /\uFFFD/g].map(
    (kind) => text.match(kind)?.length ?? 0,
  );
  if ((good ?? 0) <= (bad ?? 0)) return;
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  throw new Error(
    `${path}: line ${line} holds a character that is not UTF-8, as the rest is. Type it again.`,
  );
}

async function decode(
  path: string,
  bytes: Buffer,
  { encoding, onGuess }: Decoding,
): Promise<string> {
  const unicode = unicodeEncodingOf(bytes);
  if (unicode) return new TextDecoder(unicode).decode(bytes);
  const { decodeCodePage, guessCodePage } = await import('./code-pages.ts');
  if (encoding) return decodeCodePage(bytes, encoding);
  refuseDamagedUtf8(path, bytes);
  const guess = guessCodePage(bytes);
  const text = decodeCodePage(bytes, guess);
  const lines = text.split(/\r\n?|\n/);
  const affected = lines.findIndex((line) => /\P{ASCII}/u.test(line));
  onGuess?.(guess, affected + 1, lines[affected] ?? '');
  return text;
}

/** Reads a file as people save it: any Unicode form or a legacy code page, with any line ending. */
export async function readTextFile(
  path: string,
  maxBytes: number,
  decoding: Decoding = {},
): Promise<string> {
  const file = await stat(path);
  if (file.isDirectory()) throw new Error(`${path} is a folder, not a file.`);
  if (file.size > maxBytes) {
    throw new Error(`${path} is too large: ${file.size} bytes, and the limit is ${maxBytes}.`);
  }
  // DOS programs end a file with Control-Z.
  // eslint-disable-next-line no-control-regex
  const text = (await decode(path, await readFile(path), decoding)).replace(/^\uFEFF+|\x1A$/g, '');
  if (text.includes('\0')) throw new Error(`${path} is not plain text. Save it as text in UTF-8.`);
  if (text.startsWith('{\\rtf')) {
    throw new Error(`${path} is rich text. In TextEdit, choose Format > Make Plain Text and save.`);
  }
  return text.replace(/\r+\n?/g, '\n').normalize('NFC');
}

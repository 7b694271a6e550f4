import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import {
  AT_REST,
  type WallMessage,
  type WallState,
  type WallWord,
} from '../../../shared/protocol/wall.ts';

/** Lineages are five sixths of an old language, and the wall has time to show only one. */
function withOneLineage([first, ...others]: readonly WallWord[]): WallWord[] {
  const brief = ({ lineage: [{ glyph, ...birth }], ...word }: WallWord): WallWord => ({
    ...word,
    lineage: [birth],
  });
  return first ? [first, ...others.map(brief)] : [];
}

/** The language without the conversation, as a show opens. */
function atRest(state: WallState): WallState {
  const { presentation, language } = state;
  const closed = presentation.state === 'closed';
  return {
    ...state,
    presentation: { ...presentation, state: closed ? 'closed' : 'running', identifying: false },
    language: { ...language, words: withOneLineage(language.words) },
    ...AT_REST,
  };
}

/**
 * The wall as it last stood, which the screens show at launch while the engine is still loading.
 * It is a cache: whatever goes wrong with it costs a moment of darkness and nothing else.
 */
export class Afterimage {
  readonly #file: string;
  readonly #pageFile: string;
  #saving = Promise.resolve();

  /** The page's file names every script by its hash, so no other build's state is ever shown. */
  constructor(folder: string, pageFile: string) {
    this.#file = join(folder, 'afterimage.gz');
    this.#pageFile = pageFile;
  }

  /** A message for the screens, as JSON. Gzip's checksum vouches for it. */
  async read(): Promise<string | undefined> {
    try {
      const [page, packed] = await Promise.all([this.#page(), readFile(this.#file)]);
      const text = (await promisify(gunzip)(packed, { chunkSize: 1 << 20 })).toString();
      return text.startsWith(page) ? text.slice(page.length) : undefined;
    } catch {
      return undefined;
    }
  }

  save(state: WallState): Promise<void> {
    this.#saving = this.#saving.then(() => this.#write(state)).catch(() => undefined);
    return this.#saving;
  }

  #page(): Promise<string> {
    return readFile(this.#pageFile, 'utf8').then((page) => `${page}\0`);
  }

  async #write(state: WallState): Promise<void> {
    const message: WallMessage = { type: 'state', sequence: 0, state: atRest(state) };
    const text = (await this.#page()) + JSON.stringify(message);
    await writeFile(`${this.#file}.new`, await promisify(gzip)(text, { level: 1 }));
    await rename(`${this.#file}.new`, this.#file);
  }
}

import { BOUNDS } from '../../shared/language/bounds.ts';
import { readSpelling, spell } from '../../shared/language/sounds/spelling.ts';
import { isVowel } from '../../shared/language/sounds/features.ts';
import { WORD_CLASSES } from '../../shared/language/word.ts';
import { freshRoots, type Root } from '../../shared/language/words/roots.ts';
import { createRandom } from '../../shared/random.ts';
import type { Voice } from '../models/model.ts';
import { clip, oneLine } from './clip.ts';
import { loadTemplates } from './prompts/templates.ts';
import { messagesOf } from './prompts/views.ts';
import { MAX_ROOTS_A_REQUEST, rootsSchema } from './replies.ts';
import type { ProblemReporter } from '../support/reporting.ts';

interface RootsRequest {
  count: number;
  voice: Voice;
  seed: string;
  isBanned: (text: string) => boolean;
  promptFolder: string;
  signal: AbortSignal;
  /** Told of a broken prompt. */
  problems: ProblemReporter;
}

const ROOTS_TOKENS = 900;
const ROOT_LENGTH = { least: 2, most: 8 };

/** A set of roots in which no two share a spelling or a first meaning. */
class RootList {
  readonly roots: Root[] = [];
  readonly #taken = new Set<string>();

  add(root: Root): void {
    const keys = [root.word, `=${root.definition.split(/[,;]/)[0]?.toLowerCase() ?? ''}`];
    if (keys.some((key) => this.#taken.has(key))) return;
    for (const key of keys) this.#taken.add(key);
    this.roots.push(root);
  }
}

function usable(root: Root, isBanned: RootsRequest['isBanned']): Root[] {
  const form = readSpelling(root.word.trim());
  const definition = clip(oneLine(root.definition), 80);
  if (!form?.some(isVowel) || !/^\p{L}[^•]*$/u.test(definition)) return [];
  const word = spell(form);
  const fits = form.length >= ROOT_LENGTH.least && form.length <= ROOT_LENGTH.most;
  return fits && !isBanned(word) && !isBanned(definition) ? [{ ...root, word, definition }] : [];
}

/** Asks the model for as long as it comes up with new roots, and makes the rest by seeded rules. */
export async function inventRoots(request: RootsRequest): Promise<Root[]> {
  const { count, voice, seed, isBanned, signal } = request;
  const byRule = freshRoots(count, createRandom(seed), isBanned);
  const templates = await loadTemplates(request.promptFolder, request.problems);
  const list = new RootList();
  for (let had = -1; had < list.roots.length && list.roots.length < count;) {
    had = list.roots.length;
    const prompt = templates.fill('roots', {
      count: Math.min(MAX_ROOTS_A_REQUEST, count - had),
      taken: clip(
        list.roots
          .map(({ definition }) => definition)
          .reverse()
          .join('; '),
        3000,
      ),
      classes: WORD_CLASSES.join(', '),
    });
    const messages = messagesOf(['You invent languages.'], [prompt]);
    const sampling = { max_tokens: ROOTS_TOKENS };
    const answer = await voice.request(
      { messages, situation: { kind: 'roots' }, sampling, signal },
      rootsSchema,
    );
    for (const root of answer?.value.roots.flatMap((each) => usable(each, isBanned)) ?? [])
      list.add(root);
  }
  if (list.roots.length === 0) return byRule;
  // The longest list there is, since the model will have taken some of its meanings.
  for (const root of freshRoots(BOUNDS.words.most, createRandom(seed), isBanned)) list.add(root);
  return list.roots.slice(0, count);
}

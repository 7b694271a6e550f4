import type { Generation } from '../../../shared/language/generation.ts';
import type { Language } from '../../../shared/language/language.ts';
import { findMentions } from '../../../shared/language/mentions.ts';
import { spell } from '../../../shared/language/sounds/spelling.ts';
import type { Word } from '../../../shared/language/word.ts';
import { bySpelling } from '../../../shared/language/words/lexicon.ts';
import type { Strikes } from '../strikes.ts';

export const BLANK = '——';

/** A shorter spelling is as likely to be English or a sound, so only its context can tell. */
const SHORTEST_UNMISTAKABLE = 3;

/** Keeps what the operator struck from the wall out of the export too. */
export class Redactor {
  readonly #struck: ReadonlySet<string>;
  /** Every spelling that a struck word has had in the generations followed so far. */
  readonly #spellings = new Set<string>();

  constructor({ words, turns }: Strikes) {
    this.#struck = new Set([...words, ...turns]);
  }

  /** Whether a word or a turn may be shown. */
  shows(id: string): boolean {
    return !this.#struck.has(id);
  }

  wordsOf({ words }: Language): Word[] {
    return words.filter(({ id }) => this.shows(id));
  }

  follow({ language, changes }: Generation): void {
    const passing = changes
      .flatMap(({ effects }) => effects)
      .filter(({ wordId, kind }) => kind !== 'meaning' && !this.shows(wordId))
      .map(({ after }) => after);
    const lasting = language.words.filter(({ id }) => !this.shows(id));
    for (const spelling of [...passing, ...lasting.map(({ form }) => spell(form))]) {
      if (spelling.length >= SHORTEST_UNMISTAKABLE) this.#spellings.add(spelling);
    }
  }

  /** Blanks struck words, plain or inflected, as any of these stages of the language has them. */
  text(text: string, ...stages: Language[]): string {
    if (this.#struck.size === 0) return text;
    let result = text;
    for (const stage of stages) {
      for (const { wordId, start, end } of findMentions(stage, result).reverse()) {
        if (!this.shows(wordId)) result = result.slice(0, start) + BLANK + result.slice(end);
      }
    }
    return result.replace(/[\p{L}\p{M}·]+/gu, (token) => {
      const spelling = token.toLowerCase();
      const owners = stages.flatMap(({ words }) => bySpelling(words).get(spelling) ?? []);
      const inherited = owners.length > 0 && owners.every(({ id }) => this.shows(id));
      return this.#spellings.has(spelling) && !inherited ? BLANK : token;
    });
  }
}

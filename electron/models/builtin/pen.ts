import type { Language } from '../../../shared/language/language.ts';
import { translate } from '../../../shared/language/translation/translate.ts';
import { createRandom, type Random } from '../../../shared/random.ts';
import {
  capitalised,
  citationsIn,
  cited,
  inWords,
  quoted,
  sentencesOf,
  wordCount,
} from './prose.ts';
import type { Scene } from './situation.ts';

/**
 * Ways to say one thing, with `{slots}` for facts. A phrasing is usable only when all its facts are
 * known; a fact such as `{ifBorn}` is empty, and serves only as that condition. English in «these»
 * marks is said in the language, and in ‹these› in the language as a change would leave it.
 */
export type Phrasings = readonly string[];
export type Facts = Readonly<Record<string, string | undefined>>;

const SLOT = /\{(\w+)\}/g;
const SPOKEN = /[«‹]([^»›]+)[»›]/;

/** A wall is read standing up. */
const COMFORTABLE_WORDS = 44;

/** A condition, as a fact. */
export const when = (holds: boolean): '' | undefined => (holds ? '' : undefined);

export function randomFor({ seed, language }: Scene, label: string): Random {
  return createRandom(`${seed}/${language.generation}/built-in/${label}`);
}

function filled(phrasing: string, facts: Facts): string | undefined {
  const slots = [...phrasing.matchAll(SLOT)];
  if (slots.some(([, name = '']) => facts[name] === undefined)) return undefined;
  return phrasing.replace(SLOT, (_, name: string) => facts[name] ?? '');
}

/** Undefined where the language lacks a word for it. */
function inLanguage(language: Language | undefined, english: string): string | undefined {
  const { text, unknown, rough } = language ? translate(language, english, {}) : {};
  return text && !rough && unknown?.length === 0
    ? `${cited(text)} (${quoted(english)})`
    : undefined;
}

/** The most that a listener would recognise if the phrasing came round again with other facts. */
function hallmarkOf(phrasing: string): string {
  return phrasing.split(/\{\w+\}|[«»‹›]/).reduce((a, b) => (b.length > a.length ? b : a));
}

/** Where in a pack to look first: each place is as far as can be from those before it. */
const CUTS = [0, 1 / 2, 1 / 4, 3 / 4];

/** Writes one turn, sentence by sentence, and never a sentence that this generation has heard. */
export class Pen {
  readonly #scene: Scene;
  readonly #outcome: Language | undefined;
  readonly #heard: Set<string>;
  readonly #record: string;
  #text = '';

  /** `outcome` is the language as the change under discussion would leave it. */
  constructor(scene: Scene, outcome?: Language) {
    this.#scene = scene;
    this.#outcome = outcome;
    this.#record = [...scene.before, ...scene.said].join(' ');
    this.#heard = new Set(scene.said.flatMap(sentencesOf));
  }

  get text(): string {
    return this.#text.trim();
  }

  /** Whether anything was said. A turn of phrase comes round again only if no other will do. */
  say(phrasings: Phrasings, facts: Facts): boolean {
    const pack = this.#deal(phrasings, facts);
    const fresh = pack.filter((phrasing) => this.#isFresh(phrasing));
    return this.#write([...fresh, ...pack], facts, () => true);
  }

  /** Says it only if the turn stays short, and if it brings no word or turn of phrase back. */
  add(phrasings: Phrasings, facts: Facts): boolean {
    const room = COMFORTABLE_WORDS - wordCount(this.text);
    const mentioned = citationsIn(this.text);
    // Translating is the costly part, so what cannot fit is ruled out before it.
    const mayFit = (phrasing: string): boolean =>
      wordCount(phrasing.replace(SPOKEN, '$1 $1')) <= room;
    const fresh = this.#deal(phrasings, facts).filter(
      (each) => mayFit(each) && this.#isFresh(each),
    );
    return this.#write(fresh, facts, (text) => {
      const citations = citationsIn(text);
      const isEcho = citations.length > 0 && citations.every((each) => mentioned.includes(each));
      return wordCount(text) <= room && !isEcho;
    });
  }

  #isFresh(phrasing: string): boolean {
    const hallmark = hallmarkOf(phrasing);
    return hallmark.length < 8 || !`${this.#record}${this.#text}`.includes(hallmark);
  }

  #write(pack: Phrasings, facts: Facts, suits: (text: string) => boolean): boolean {
    for (const phrasing of pack) {
      const sentences = sentencesOf(this.#voiced(inWords(filled(phrasing, facts) ?? ''))).map(
        capitalised,
      );
      const isNew = sentences.length > 0 && sentences.every((each) => !this.#heard.has(each));
      if (!isNew || !suits(sentences.join(' '))) continue;
      for (const sentence of sentences) this.#heard.add(sentence);
      this.#text += ` ${sentences.join(' ')}`;
      return true;
    }
    return false;
  }

  #voiced(text: string): string {
    const [marked, english = ''] = SPOKEN.exec(text) ?? [];
    if (!marked) return text;
    const said = inLanguage(marked.startsWith('«') ? this.#scene.language : this.#outcome, english);
    return said ? text.replace(marked, () => said) : '';
  }

  /** Dealt like cards, one a generation, so that a visitor who stays hears the whole pack first. */
  #deal(phrasings: Phrasings, facts: Facts): string[] {
    const { seed, language } = this.#scene;
    const pack = createRandom(`${seed}/${phrasings[0] ?? ''}`)
      .shuffle(phrasings)
      .filter((phrasing) => filled(phrasing, facts) !== undefined);
    const places = [...CUTS.map((cut) => Math.floor(cut * pack.length)), ...pack.keys()];
    return [...new Set(places)].flatMap(
      (at) => pack[(at + language.generation) % pack.length] ?? [],
    );
  }
}

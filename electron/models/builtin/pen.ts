import type { Mood } from '../../../shared/protocol/cast.ts';
import { createRandom, type Random } from '../../../shared/random.ts';
import { capitalised, sentencesOf } from './prose.ts';
import type { Scene } from './situation.ts';

/**
 * Ways to say one thing, with `{slots}` for facts. A phrasing is usable only when all its facts are
 * known; a fact such as `{ifBorn}` is empty, and serves only as that condition.
 */
export type Phrasings = readonly string[];
export type Facts = Readonly<Record<string, string | undefined>>;

const SLOT = /\{(\w+)\}/g;

/** A wall is read standing up. */
const COMFORTABLE_WORDS = 48;

export function randomFor({ seed, language }: Scene, label: string): Random {
  return createRandom(`${seed}/${language.generation}/built-in/${label}`);
}

export function fill(phrasing: string, facts: Facts): string | undefined {
  const slots = [...phrasing.matchAll(SLOT)];
  if (slots.some(([, name = '']) => facts[name] === undefined)) return undefined;
  return phrasing.replace(SLOT, (_, name: string) => facts[name] ?? '');
}

/** The most that a listener would recognise if the phrasing came round again with other facts. */
function hallmarkOf(phrasing: string): string {
  return phrasing.split(/\{\w+\}/).reduce((a, b) => (b.length > a.length ? b : a));
}

/** Writes one turn, sentence by sentence, and never a sentence that this generation has heard. */
export class Pen {
  readonly #scene: Scene;
  readonly #speaker: string;
  readonly #heard: Set<string>;
  readonly #record: string;
  #text = '';

  constructor(scene: Scene, speaker: string) {
    this.#scene = scene;
    this.#speaker = speaker;
    this.#record = scene.said.join(' ');
    this.#heard = new Set(scene.said.flatMap(sentencesOf));
  }

  get text(): string {
    return this.#text.trim();
  }

  /** Whether anything was said. */
  say(phrasings: Phrasings, facts: Facts, room = Infinity): boolean {
    const candidates = this.#deal(phrasings).flatMap((phrasing) => {
      const sentences = sentencesOf(fill(phrasing, facts) ?? '').map(capitalised);
      const fresh = sentences.every((sentence) => !this.#heard.has(sentence));
      const fits = sentences.join(' ').split(' ').length <= room;
      return sentences.length > 0 && fresh && fits ? [{ phrasing, sentences }] : [];
    });
    const isNew = ({ phrasing }: { phrasing: string }): boolean => {
      const hallmark = hallmarkOf(phrasing);
      return hallmark.length < 8 || !`${this.#record}${this.#text}`.includes(hallmark);
    };
    const chosen = candidates.find(isNew) ?? candidates[0];
    for (const sentence of chosen?.sentences ?? []) {
      this.#heard.add(sentence);
      this.#text += ` ${sentence}`;
    }
    return chosen !== undefined;
  }

  /** Says it only if the turn stays short. */
  add(phrasings: Phrasings, facts: Facts): boolean {
    return this.say(phrasings, facts, COMFORTABLE_WORDS - this.text.split(' ').length);
  }

  /** An austere speaker does without flourishes. */
  embellish(mood: Mood, phrasings: Phrasings, facts: Facts): void {
    if (mood !== 'austere' || this.text.split(' ').length < 20) this.add(phrasings, facts);
  }

  /** Dealt like cards, one a generation, so that a visitor who stays hears the whole pack first. */
  #deal(phrasings: Phrasings): string[] {
    const { seed, language } = this.#scene;
    const round = Math.floor(language.generation / phrasings.length);
    const label = `${seed}/${this.#speaker}/${phrasings[0] ?? ''}/${round}`;
    const pack = createRandom(label).shuffle(phrasings);
    const [top = '', ...rest] = [...pack.slice(language.generation % pack.length), ...pack];
    return [top, ...randomFor(this.#scene, label).shuffle([...new Set(rest)])];
  }
}

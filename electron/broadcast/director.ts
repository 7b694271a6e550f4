import type { ChangeRecord } from '../../shared/language/change.ts';
import type { Draft, Generation, Reading, Turn } from '../../shared/language/generation.ts';
import type { Language } from '../../shared/language/language.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import type { LanguagePatch, Piece, WallEvent, WallLanguage } from '../../shared/protocol/wall.ts';
import { statementOf } from './statement.ts';
import { typeset } from './typeset.ts';
import { patchBetween, wallLanguage, wallPuzzle } from './wall-language.ts';

/** Something to show, and how long to leave it before the next thing. */
export interface Cue {
  event: WallEvent;
  /** A beat is the time it takes to read one word, so every pause follows the artist's pace. */
  beats: number;
  /** The language on the wall from this cue on, where it changes. */
  language?: Language;
}

const BEATS = {
  generation: 16,
  topic: 16,
  speaker: 2,
  afterTurn: 6,
  decision: 32,
  refusal: 18,
  redrawing: 12,
  draft: 13,
  puzzle: 25,
  answer: 22,
  finale: 56,
};

const hasLetters = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** Punctuation arrives with its word, or a word at the end of a line would hop down to join it. */
function clusters(pieces: readonly Piece[]): Piece[][] {
  const words: Piece[][] = [];
  for (const [at, piece] of pieces.entries()) {
    const before = pieces[at - 1]?.text ?? ' ';
    const clings =
      !before.endsWith(' ') && !piece.opens && hasLetters(before) !== hasLetters(piece.text);
    if (clings) words.at(-1)?.push(piece);
    else words.push([piece]);
  }
  return words;
}

function beatsToRead(word: readonly Piece[]): number {
  const text = word.map((piece) => piece.text).join('');
  const letters = 0.45 + text.length / 14;
  const breath = /[.!?…]\W*$/.test(text) ? 1.2 : /[,;:]\W*$/.test(text) ? 0.4 : 0;
  // A word of the language is left long enough to be found on the other screens.
  return letters + breath + (word.some(({ wordId }) => wordId) ? 1 : 0);
}

/** Turns the engine's events into cues for the wall. */
export class Director {
  #language: Language;
  #shown: WallLanguage;
  #entries = 0;

  constructor(language: Language) {
    this.#language = language;
    this.#shown = wallLanguage(language);
  }

  cuesFor(event: EngineEvent): Cue[] {
    switch (event.type) {
      case 'generation-began': {
        const { generation } = event.language;
        return [{ event: { type: 'generation-began', generation }, beats: BEATS.generation }];
      }
      case 'topic': {
        const statement = statementOf(event.topic.question, event.layer, this.#language);
        return [{ event: { ...event, id: this.#entryId(), statement }, beats: BEATS.topic }];
      }
      case 'turn':
        return this.#turn(event.turn);
      case 'decision':
        return [this.#decision(event.change, event.language)];
      case 'redrawing-began':
        return [{ event, beats: BEATS.redrawing }];
      case 'draft':
        return this.#draft(event.draft);
      case 'reading':
        return this.#reading(event.reading);
      case 'generation-finished':
        return [this.#finale(event.generation)];
    }
  }

  #entryId(): string {
    return `entry-${++this.#entries}`;
  }

  #advanceTo(language: Language): LanguagePatch {
    const before = this.#shown;
    if (language !== this.#language) this.#shown = wallLanguage(language);
    this.#language = language;
    return patchBetween(before, this.#shown);
  }

  #turn({ text, ...speaker }: Turn): Cue[] {
    const words = clusters(typeset(text, this.#language));
    if (words.length === 0) return [];
    return [
      { event: { type: 'turn-began', speaker }, beats: BEATS.speaker },
      ...words.map((pieces, at): Cue => ({
        event: { type: 'turn-text', id: speaker.id, pieces },
        beats: beatsToRead(pieces) + (at === words.length - 1 ? BEATS.afterTurn : 0),
      })),
    ];
  }

  #decision(change: ChangeRecord, language: Language): Cue {
    const isBirth = change.effects[0]?.kind === 'born';
    const statement = statementOf(
      change.summary,
      change.layer,
      isBirth ? language : this.#language,
    );
    const patch = this.#advanceTo(language);
    return {
      event: { type: 'decision', id: this.#entryId(), change, statement, patch },
      beats: change.applied ? BEATS.decision : BEATS.refusal,
      language,
    };
  }

  #draft({ glyph, note, critique }: Draft): Cue[] {
    const drawing: Cue[] = glyph ? [{ event: { type: 'draft', glyph }, beats: BEATS.draft }] : [];
    return [...drawing, ...this.#turn(note), ...(critique ? this.#turn(critique) : [])];
  }

  #reading({ turn, chosen, answer, ...puzzle }: Reading): Cue[] {
    const reading = wallPuzzle(puzzle, this.#language);
    return [
      { event: { type: 'reading-began', reading }, beats: BEATS.puzzle },
      ...this.#turn(turn),
      { event: { type: 'reading-answered', chosen, answer }, beats: BEATS.answer },
    ];
  }

  #finale({ language, health, score, ...generation }: Generation): Cue {
    const changes = generation.changes
      .filter(({ applied }) => applied)
      .map(({ layer, summary, examples, effects }) => ({
        layer,
        statement: statementOf(summary, layer, language),
        examples: examples.slice(0, 1),
        redrawn: effects.flatMap(({ kind, wordId }) => (kind === 'glyph' ? wordId : [])),
      }));
    return {
      event: {
        type: 'finale',
        finale: { changes, health, score },
        patch: this.#advanceTo(language),
      },
      beats: BEATS.finale,
      language,
    };
  }
}

import { withMoment } from '../thinning.ts';
import type {
  Entry,
  LanguagePatch,
  Matter,
  WallEvent,
  WallLanguage,
  WallState,
  WallWord,
} from './wall.ts';

/** More than the transcript can show, so that the oldest is out of sight when it is dropped. */
export const MAX_ENTRIES = 12;
export const MAX_SPOKEN = 6;
export const MAX_PAST_PASSAGES = 6;

function patched(language: WallLanguage, patch: LanguagePatch): WallLanguage {
  const words = new Map(language.words.map((word) => [word.id, word]));
  for (const id of patch.retired) words.delete(id);
  for (const word of patch.words) words.set(word.id, word);
  return {
    ...language,
    words: patch.words.length + patch.retired.length > 0 ? [...words.values()] : language.words,
    passage: patch.passage,
    specifications: { ...language.specifications, ...patch.specifications },
  };
}

function wordIn(language: WallLanguage, wordId: string | undefined): WallWord | null {
  return language.words.find(({ id }) => id === wordId) ?? null;
}

function withEntry(state: WallState, entry: Entry): WallState {
  return { ...state, entries: [...state.entries, entry].slice(-MAX_ENTRIES) };
}

function withMatter(state: WallState, matter: Matter): WallState {
  return { ...withEntry(state, matter), matter, spoken: [] };
}

function withSpoken(state: WallState, wordIds: readonly string[]): WallState {
  if (wordIds.length === 0) return state;
  const earlier = state.spoken.filter((id) => !wordIds.includes(id));
  return { ...state, spoken: [...earlier, ...new Set(wordIds)].slice(-MAX_SPOKEN) };
}

/** The one place where events become what a screen shows. The broadcaster and every screen run it. */
export function reduce(before: WallState, event: WallEvent): WallState {
  if (event.type === 'presentation') return { ...before, presentation: event.presentation };
  if (event.type === 'interlude') return { ...before, interlude: before.interlude + 1 };
  const state = { ...before, interlude: 0 };
  switch (event.type) {
    case 'generation-began':
      return {
        ...state,
        generation: event.generation,
        phase: state.phase === 'opening' ? 'opening' : 'phonetics',
        matter: null,
        entries: [],
        spoken: [],
        redrawing: null,
        reading: null,
        finale: null,
      };
    case 'topic': {
      const { id, layer, topic, statement } = event;
      const next = withMatter(state, { kind: 'topic', id, layer, topic, statement });
      return withSpoken({ ...next, phase: layer }, topic.wordIds.toReversed());
    }
    case 'turn-began':
      return withEntry(state, {
        kind: 'turn',
        id: event.speaker.id,
        speaker: event.speaker,
        pieces: [],
      });
    case 'turn-text': {
      const entries = state.entries.map((entry) =>
        entry.kind === 'turn' && entry.id === event.id
          ? { ...entry, pieces: [...entry.pieces, ...event.pieces] }
          : entry,
      );
      return withSpoken(
        { ...state, entries },
        event.pieces.flatMap((piece) => piece.wordId ?? []),
      );
    }
    case 'decision': {
      const { id, change, statement } = event;
      const word = wordIn(state.language, change.effects[0]?.wordId);
      const replaced = { passage: state.language.passage, word };
      return {
        ...withEntry(state, { kind: 'decision', id, change, statement, replaced }),
        language: patched(state.language, event.patch),
      };
    }
    case 'redrawing-began': {
      const word = wordIn(state.language, event.wordId);
      if (!word) return { ...state, phase: 'redrawing', redrawing: null };
      const id = `${state.generation}.redrawing.${word.id}`;
      const next = withMatter(state, { kind: 'redrawing', id, word });
      const redrawing = { wordId: word.id, original: word.glyph, drafts: [] };
      return withSpoken({ ...next, phase: 'redrawing', redrawing }, [word.id]);
    }
    case 'draft':
      return {
        ...state,
        redrawing: state.redrawing && {
          ...state.redrawing,
          drafts: [...state.redrawing.drafts, event.glyph],
        },
      };
    case 'reading-began': {
      const reading = { ...event.reading, chosen: null, answer: null };
      const id = `${state.generation}.reading`;
      const next = withMatter(state, { kind: 'reading', id, text: reading.text });
      const wordIds = reading.words.flatMap(({ wordId }) => wordId || []);
      return withSpoken({ ...next, phase: 'reading', redrawing: null, reading }, wordIds);
    }
    case 'reading-answered':
      return {
        ...state,
        reading: state.reading && { ...state.reading, chosen: event.chosen, answer: event.answer },
      };
    case 'finale':
      return {
        ...state,
        phase: 'finale',
        finale: event.finale,
        redrawing: null,
        language: patched(state.language, event.patch),
        pastPassages: withMoment(
          state.pastPassages,
          {
            generation: state.generation,
            sentences: event.patch.passage,
          },
          MAX_PAST_PASSAGES,
        ),
      };
  }
}

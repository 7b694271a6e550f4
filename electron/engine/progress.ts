import { recordUsage } from '../../shared/language/apply.ts';
import type { Generation, Turn } from '../../shared/language/generation.ts';
import type { Language } from '../../shared/language/language.ts';
import { byLayer, type Layer } from '../../shared/language/layers.ts';
import { findMentions } from '../../shared/language/mentions.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';

/** What a step can tell the router. */
export type StepEvent = Exclude<EngineEvent, { type: 'generation-began' | 'generation-finished' }>;

/**
 * A generation in the making. Its turns and changes come only from the events that the router is
 * sent, so the archive holds just what the wall showed, even when a step is cut short.
 */
export interface Progress {
  generation: Generation;
  /** The layer of the latest topic. */
  layer: Layer;
  /** Every turn so far, whoever spoke it. */
  turns: readonly Turn[];
}

/** The records of a generation in which nobody has spoken yet. */
export function unspoken(): Pick<
  Generation,
  'topics' | 'transcripts' | 'changes' | 'redrawings' | 'timings'
> {
  return { topics: {}, transcripts: byLayer(() => []), changes: [], redrawings: [], timings: [] };
}

/** Every turn of a generation, in the order spoken. */
export function turnsOf({ transcripts, redrawings, reading }: Generation): Turn[] {
  const drafts = redrawings.flatMap((redrawing) => redrawing.drafts);
  return [
    ...Object.values(transcripts).flat(),
    ...drafts.flatMap(({ note, critique }) => (critique ? [note, critique] : [note])),
    ...(reading ? [reading.turn] : []),
  ];
}

export function beginProgress(previous: Generation, language: Language): Progress {
  const { score, moods, health, finishedAt } = previous;
  return {
    generation: { ...unspoken(), finishedAt, language, score, moods, health },
    layer: 'phonetics',
    turns: [],
  };
}

export function amend(progress: Progress, fields: Partial<Generation>): Progress {
  return { ...progress, generation: { ...progress.generation, ...fields } };
}

function hear(progress: Progress, turn: Turn | undefined): Progress {
  if (!turn) return progress;
  const { language } = progress.generation;
  const spoken = findMentions(language, turn.text).map(({ wordId }) => wordId);
  return amend(
    { ...progress, turns: [...progress.turns, turn] },
    { language: recordUsage(language, spoken) },
  );
}

export function advance(progress: Progress, event: StepEvent): Progress {
  const { topics, transcripts, changes, redrawings, language, score } = progress.generation;
  switch (event.type) {
    case 'topic':
      return amend(
        { ...progress, layer: event.layer },
        { topics: { ...topics, [event.layer]: event.topic } },
      );
    case 'turn': {
      const turns = [...transcripts[progress.layer], event.turn];
      return amend(hear(progress, event.turn), {
        transcripts: { ...transcripts, [progress.layer]: turns },
      });
    }
    case 'decision':
      return amend(progress, { changes: [...changes, event.change], language: event.language });
    case 'redrawing-began': {
      const begun = language.words
        .filter(({ id }) => id === event.wordId)
        .map(({ id, glyph }) => ({ wordId: id, original: glyph, drafts: [] }));
      return amend(progress, { redrawings: [...redrawings, ...begun] });
    }
    case 'draft':
      return amend(hear(hear(progress, event.draft.note), event.draft.critique), {
        redrawings: redrawings.map((redrawing) =>
          redrawing === redrawings.at(-1)
            ? { ...redrawing, drafts: [...redrawing.drafts, event.draft] }
            : redrawing,
        ),
      });
    case 'reading': {
      const { reading } = event;
      const right = score.right + Number(reading.chosen === reading.answer);
      return amend(hear(progress, reading.turn), {
        reading,
        score: { right, asked: score.asked + 1 },
      });
    }
  }
}

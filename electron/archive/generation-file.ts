import { z } from 'zod';
import { changeRecordSchema } from '../../shared/language/change.ts';
import {
  draftSchema,
  type Generation,
  generationSchema,
  readingSchema,
  topicSchema,
  turnSchema,
} from '../../shared/language/generation.ts';
import { type Language, languageSchema } from '../../shared/language/language.ts';
import { LAYERS } from '../../shared/language/layers.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { applyDelta, deltaBetween, deltaSchema } from './delta.ts';
import { generationFile } from './layout.ts';
import { DamagedFileError, readStored, type StoredFile, storedFile } from './stored-file.ts';
import {
  EMPTY_TIMELINE,
  type Timeline,
  timelineSchema,
  withHealth,
  withPassage,
} from './timeline.ts';

export const SNAPSHOT_INTERVAL = 20;

/** A run as of one generation. */
export interface Checkpoint {
  generation: Generation;
  timeline: Timeline;
}

/** What happens between a generation's beginning and its end. */
export type Happening = Exclude<EngineEvent, { type: 'generation-began' | 'generation-finished' }>;

const recordSchema = generationSchema.omit({ language: true });

const snapshotFileSchema = z.object({
  record: recordSchema,
  snapshot: languageSchema,
  timeline: timelineSchema,
});

const deltaFileSchema = z.object({ record: recordSchema, delta: deltaSchema });

/** Read for a replay only. A decision holds what it changed, so a replay needs no rules. */
const happeningsSchema = z.object({
  happenings: z.array(
    z.discriminatedUnion('type', [
      z.object({ type: z.literal('topic'), layer: z.enum(LAYERS), topic: topicSchema }),
      z.object({ type: z.literal('turn'), turn: turnSchema }),
      z.object({ type: z.literal('decision'), change: changeRecordSchema, delta: deltaSchema }),
      z.object({ type: z.literal('redrawing-began'), wordId: z.string() }),
      z.object({ type: z.literal('draft'), draft: draftSchema }),
      z.object({ type: z.literal('reading'), reading: readingSchema }),
    ]),
  ),
});
type StoredHappening = z.infer<typeof happeningsSchema>['happenings'][number];

function packed(happenings: readonly Happening[], inherited: Language): StoredHappening[] {
  let language = inherited;
  return happenings.map((happening) => {
    if (happening.type !== 'decision') return happening;
    const before = language;
    // Usage changes with every turn and never shows on the wall.
    language = { ...happening.language, usage: inherited.usage };
    return { type: 'decision', change: happening.change, delta: deltaBetween(before, language) };
  });
}

const isSnapshot = (generation: number): boolean => generation % SNAPSHOT_INTERVAL === 0;

export function checkpointAfter(
  previous: Checkpoint | undefined,
  generation: Generation,
): Checkpoint {
  const { language, health } = generation;
  const timeline = withHealth(previous?.timeline ?? EMPTY_TIMELINE, language.generation, health);
  return {
    generation,
    timeline: isSnapshot(language.generation) ? withPassage(timeline, language) : timeline,
  };
}

export function encodeGeneration(
  runFolder: string,
  previous: Checkpoint | undefined,
  { generation, timeline }: Checkpoint,
  happenings: readonly Happening[],
): Promise<StoredFile> {
  const { language, ...record } = generation;
  const inherited = previous?.generation.language ?? language;
  return storedFile(generationFile(runFolder, language.generation), {
    record,
    happenings: packed(happenings, inherited),
    ...(isSnapshot(language.generation)
      ? { snapshot: language, timeline }
      : { delta: deltaBetween(inherited, language) }),
  });
}

async function decode(path: string, base: Checkpoint | undefined): Promise<Checkpoint> {
  if (base) {
    const { record, delta } = await readStored(path, deltaFileSchema);
    return checkpointAfter(base, {
      ...record,
      language: applyDelta(base.generation.language, delta),
    });
  }
  const { record, snapshot, timeline } = await readStored(path, snapshotFileSchema);
  return { generation: { ...record, language: snapshot }, timeline };
}

/** `previous` is needed for every generation that is not a snapshot. */
export async function readGeneration(
  runFolder: string,
  number: number,
  previous: Checkpoint | undefined,
): Promise<Checkpoint> {
  const path = generationFile(runFolder, number);
  const checkpoint = await decode(path, isSnapshot(number) ? undefined : previous);
  const found = checkpoint.generation.language.generation;
  if (found !== number) throw new DamagedFileError(path, `it holds generation ${found}`);
  return checkpoint;
}

export async function readHappenings(runFolder: string, inherited: Language): Promise<Happening[]> {
  const path = generationFile(runFolder, inherited.generation + 1);
  const { happenings } = await readStored(path, happeningsSchema);
  let language = inherited;
  return happenings.map((happening) => {
    if (happening.type !== 'decision') return happening;
    language = applyDelta(language, happening.delta);
    return { type: 'decision', change: happening.change, language };
  });
}

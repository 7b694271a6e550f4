import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Language } from '../../shared/language/language.ts';
import { packageFolder } from '../support/paths.ts';

export type FontFormat = 'otf' | 'ttf';

export interface ExportOrder {
  dataFolder: string;
  runId: string;
  /** The last generation to include. */
  generation: number;
  /** The folder to fill. Of the files in it, only those of an earlier export are replaced. */
  out: string;
}

export type Job =
  { kind: 'font'; language: Language; format: FontFormat } | { kind: 'export'; order: ExportOrder };

export type Report =
  { kind: 'progress'; generation: number } | { kind: 'done'; bytes: Uint8Array | undefined };

const THREAD = import.meta.url.endsWith('.ts')
  ? join(packageFolder, 'electron/archive/workshop-thread.ts')
  : join(packageFolder, 'dist/node/workshop.js');

/** With a ceiling the collector works early, and a fault ends the job instead of the show. */
const MEMORY = { maxYoungGenerationSizeMb: 16, maxOldGenerationSizeMb: 512 };

/** Each job has a thread of its own, so the show never waits and the memory is given back. */
function inThread(job: Job, onProgress?: (generation: number) => void): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    new Worker(THREAD, { workerData: job, execArgv: [], resourceLimits: MEMORY })
      .on('message', (report: Report) => {
        if (report.kind === 'progress') onProgress?.(report.generation);
        else resolve(report.bytes ?? new Uint8Array());
      })
      .on('error', reject)
      .on('exit', () => reject(new Error(`The ${job.kind} was stopped before it was finished.`)));
  });
}

export function buildFont(language: Language, format: FontFormat): Promise<Uint8Array> {
  return inThread({ kind: 'font', language, format });
}

/** Writes the folder that docs/export.md describes. `onProgress` hears of each generation read. */
export async function exportLanguage(
  order: ExportOrder,
  onProgress?: (generation: number) => void,
): Promise<void> {
  await inThread({ kind: 'export', order }, onProgress);
}

import { parentPort, workerData } from 'node:worker_threads';
import { writeOtf } from './font/otf.ts';
import { writeTtf } from './font/ttf.ts';
import { typefaceOf } from './font/typeface.ts';
import type { Job, Report } from './workshop.ts';

const report = (message: Report): void => parentPort?.postMessage(message);

async function work(job: Job): Promise<Uint8Array | undefined> {
  if (job.kind === 'font')
    return { otf: writeOtf, ttf: writeTtf }[job.format](typefaceOf(job.language));
  throw new Error('The export is not written yet.');
}

report({ kind: 'done', bytes: await work(workerData as Job) });

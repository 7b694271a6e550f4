import { constants, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { writeOtf } from './font/otf.ts';
import { writeTtf } from './font/ttf.ts';
import { typefaceOf } from './font/typeface.ts';
import type { Job, Report } from './workshop.ts';

const WRITERS = { otf: writeOtf, ttf: writeTtf };

// The show comes first. Elsewhere this would slow the whole process, not this thread.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);

const report = (message: Report): void => parentPort?.postMessage(message);
const job = workerData as Job;

if (job.kind === 'font') {
  report({ kind: 'done', bytes: WRITERS[job.format](typefaceOf(job.language)) });
} else {
  const { writeExport } = await import('./export/export.ts');
  await writeExport(job.order, (generation) => report({ kind: 'progress', generation }));
  report({ kind: 'done', bytes: undefined });
}

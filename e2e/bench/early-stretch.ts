// Resumes a run in a process with no past, and prints the processor seconds of its last stretch.
import { resumeRun } from '../../electron/archive/open-run.ts';
import { evolveInStretches } from './stretches.ts';

const [dataFolder, generations] = process.argv.slice(2);
const stretches = await evolveInStretches(dataFolder, resumeRun, Number(generations));
console.log(stretches.at(-1)?.seconds);

import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { table } from '../../electron/cli/output.ts';
import { measurePromptCache } from '../ollama/prompt-cache.ts';
import { whyNoRig } from '../rig/rig.ts';
import { engineRows } from './engine.ts';
import { copyUpTo, evolveLong, longRunRows, THREE_MONTHS } from './long-run.ts';
import { figure, type Row } from './row.ts';
import { measureRecovery, measureSoak, measureWindows } from './windows.ts';

const scratch = await mkdtemp(join(tmpdir(), 'toki-ante-bench-'));
const archive = join(scratch, 'archive');
let evolved: ReturnType<typeof evolveLong> | undefined;

/** Every part starts from the same run, which is made once. */
const evolve = (generations: number) => (evolved ??= evolveLong(archive, generations, scratch));

async function fromThousand(measure: (dataFolder: string) => Promise<Row[]>) {
  await evolve(1000);
  return measure(await copyUpTo(archive, 1000, await mkdtemp(join(scratch, 'thousand-'))));
}

function onRig(measure: (dataFolder: string) => Promise<Row[]>) {
  if (whyNoRig) throw new Error(whyNoRig);
  return fromThousand(measure);
}

async function promptCacheRows(): Promise<Row[]> {
  const { model, cachedMilliseconds, defeatedMilliseconds } = await measurePromptCache();
  const gain = defeatedMilliseconds / cachedMilliseconds;
  return [
    {
      what: `Prompt processing per generation, ${model}`,
      measured: `${figure(cachedMilliseconds / 1000, 's')} (${gain.toFixed(2)}× faster)`,
      baseline: figure(defeatedMilliseconds / 1000, 's'),
      target: 'at least 2× faster',
      met: gain >= 2,
    },
  ];
}

const PARTS: Record<string, () => Promise<Row[]>> = {
  'long-run': async () => longRunRows(archive, await evolve(THREE_MONTHS), scratch),
  engine: () => fromThousand(engineRows),
  windows: () => onRig(measureWindows),
  recovery: () => onRig(measureRecovery),
  soak: () => onRig(measureSoak),
  ollama: promptCacheRows,
};

const cells = ({ what, measured, baseline, target, met }: Row) => [
  what,
  measured,
  baseline,
  target,
  met ? 'met' : 'MISSED',
];

const { positionals: asked } = parseArgs({ allowPositionals: true });
const rows: Row[] = [];
try {
  if (!asked.every((name) => Object.hasOwn(PARTS, name)))
    throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
  for (const [name, measure] of Object.entries(PARTS)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    console.error(`Measuring: ${name}.`);
    try {
      const measured = await measure();
      console.error(table(measured.map(cells)));
      rows.push(...measured);
    } catch (error) {
      rows.push({ what: name, measured: String(error), baseline: '', target: '', met: false });
    }
  }
} finally {
  await rm(scratch, { recursive: true, force: true });
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log(table([['What', 'Measured', 'Baseline', 'Target', ''], ...rows.map(cells)]));
if (!rows.every(({ met }) => met)) process.exitCode = 1;

import { listRuns } from '../archive/runs.ts';
import { type CommonOptions, dataFolderOf } from './options.ts';
import { print, printJson, table, tell } from './output.ts';

export type ReportOptions = CommonOptions & { json?: boolean };

export async function runs(options: ReportOptions): Promise<void> {
  const found = await listRuns(dataFolderOf(options));
  const rows = found.map((run) => [
    run.id,
    String(run.generation),
    run.seed,
    run.origin,
    run.current ? 'current' : '',
  ]);
  if (options.json) printJson(found);
  else if (found.length === 0) tell(`There are no runs in ${dataFolderOf(options)} yet.`);
  else print(table([['run', 'generation', 'seed', 'origin', ''], ...rows]));
}

export async function doctor(options: ReportOptions): Promise<void> {
  const { runDoctor } = await import('../operations/doctor.ts');
  const checks = [];
  for await (const check of runDoctor({
    dataFolder: dataFolderOf(options),
    configFile: options.config,
  })) {
    checks.push(check);
    const verdict = check.ok ? 'ok    ' : check.minor ? 'note  ' : 'FAILED';
    const remedy = check.remedy ? `\n        ${check.remedy}` : '';
    if (!options.json) print(`${verdict}  ${check.name}: ${check.detail}${remedy}`);
  }
  if (options.json) printJson(checks);
  const failed = checks.filter(({ ok, minor }) => !ok && !minor).map(({ name }) => name);
  if (failed.length > 0) throw new Error(`These checks failed: ${failed.join(', ')}.`);
}

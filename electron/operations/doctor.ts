import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BUILT_IN } from '../../shared/protocol/cast.ts';
import type { Check } from '../../shared/protocol/desk.ts';
import type { Problem } from '../../shared/protocol/operator.ts';
import { describeBytes, plural } from '../../shared/protocol/quantities.ts';
import { providersOf } from '../../shared/protocol/settings.ts';
import type { ProviderKind } from '../../shared/protocol/settings.ts';
import { openReader } from '../archive/reader.ts';
import { currentRunId } from '../archive/runs.ts';
import { builtInModel } from '../models/builtin/model.ts';
import { createModelPool } from '../models/pool.ts';
import { createFilter } from '../support/filter.ts';
import { codeOf, messageOf } from '../support/reporting.ts';
import { diskSpace, spaceProblem } from './disk.ts';
import { checkDisplays, findDisplays } from './displays.ts';
import type { DisplaySize } from './displays.ts';
import { createProblems } from './problems.ts';
import { redact } from './redact.ts';
import { openServices } from './services.ts';
import type { Services } from './services.ts';

const NEED_KEYS: readonly ProviderKind[] = ['openai', 'claude', 'deepseek', 'gemini'];

type Fault = Pick<Problem, 'message' | 'remedy'>;

const verdict = (name: string, fault: Fault | null | undefined, detail: string): Check =>
  fault
    ? { name, ok: false, detail: fault.message, remedy: fault.remedy }
    : { name, ok: true, detail };

const openProblem = ({ problems }: Services, key: string): Fault | undefined =>
  problems.list().find((problem) => problem.key === key && problem.endedAt === undefined);

type Explanation = [cause: string, remedy: string];

const FULL: Explanation = ['the disk is full', 'Free some space.'];
const LOCKED: Explanation = ['it is read-only', 'Let this user write to it.'];
const IN_THE_WAY: Explanation = ['a file is in the way', 'Name a folder with --data.'];
const WRITING_FAULTS: Partial<Record<string, Explanation>> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EROFS: LOCKED,
  EACCES: LOCKED,
  EPERM: LOCKED,
  EEXIST: IN_THE_WAY,
  ENOTDIR: IN_THE_WAY,
};

async function writingFault(folder: string): Promise<Fault | null> {
  try {
    await mkdir(folder, { recursive: true });
    const trial = await mkdtemp(join(folder, 'doctor-'));
    await writeFile(join(trial, 'trial'), 'toki').finally(() => rm(trial, { recursive: true }));
    return null;
  } catch (error) {
    const [cause, remedy] = WRITING_FAULTS[codeOf(error) ?? ''] ?? [
      messageOf(error),
      'Check the disk.',
    ];
    return { message: `Nothing can be saved in ${folder}: ${cause}.`, remedy };
  }
}

async function checkDisk(folder: string): Promise<Check> {
  const fault = await writingFault(folder);
  const space = await diskSpace(folder);
  const free = space ? `, and ${describeBytes(space.freeBytes)} is free` : '';
  return verdict('Disk', fault ?? spaceProblem(space), `${folder} can be written${free}.`);
}

function checkKeys(services: Services, references: readonly string[]): Check {
  const { settings } = services;
  const needed = [...providersOf(settings.current())]
    .filter(
      ([id, kind]) =>
        NEED_KEYS.includes(kind) && references.some((one) => one.startsWith(`${id}:`)),
    )
    .map(([id]) => id);
  const missing = needed.filter((id) => settings.key(id) === undefined);
  const absence = {
    message: `There is no key for ${missing.join(' or ')}.`,
    remedy: 'Enter it in the operator window under Models, or in keys.toml beside the settings.',
  };
  return verdict(
    'Keys',
    openProblem(services, 'keys') ??
      openProblem(services, 'stray-keys') ??
      (missing.length > 0 ? absence : null),
    needed.length > 0
      ? `There is a key for ${needed.join(' and ')}.`
      : 'No model in use needs one.',
  );
}

async function checkRun(dataFolder: string): Promise<Check> {
  const name = 'Current run';
  try {
    if (!(await currentRunId(dataFolder))) return verdict(name, null, 'None has begun yet.');
    const { id, summary, damage } = await openReader(dataFolder);
    const remedy = `The next start sets it aside and goes on from generation ${summary.generation}.`;
    const detail = `Run ${id} opens, with ${plural(summary.generation, 'generation')}.`;
    return verdict(name, damage && { message: damage.message, remedy }, detail);
  } catch (error) {
    const remedy =
      'Install the newest Toki Ante, restore the run from a back-up, or restart the run.';
    return verdict(name, { message: messageOf(error), remedy }, '');
  }
}

/** Each model is sent one tiny request. */
export async function* checkInstallation(
  services: Services,
  displays: readonly DisplaySize[],
): AsyncIterable<Check> {
  const { dataFolder, settings, log, clock } = services;
  yield checkDisplays(displays);
  yield await checkDisk(dataFolder);
  const mistake = openProblem(services, 'settings');
  const found = existsSync(settings.file)
    ? `${settings.file} has no mistakes.`
    : 'The defaults are in use.';
  yield verdict('Settings', mistake, found);
  yield await checkRun(dataFolder);
  // Until the file is mended, its keys and models are not the ones that would be checked.
  if (mistake) return;
  const filter = createFilter(settings.current().filter);
  const pool = createModelPool({
    dataFolder,
    settings: settings.current,
    key: settings.key,
    filter: () => filter,
    builtIn: builtInModel,
    log,
    // The show's own pool reports on the show; what this one finds goes into the checks.
    problems: createProblems(clock),
    clock,
  });
  try {
    const references = pool.references().filter((reference) => reference !== BUILT_IN);
    yield checkKeys(services, references);
    if (references.length === 0) yield verdict('Models', null, 'Only the built-in agents speak.');
    for (const reference of references) {
      const check = verdict(`Model ${reference}`, await pool.verify(reference), 'It answers.');
      yield { ...check, detail: redact(check.detail, settings.secrets()) };
    }
  } finally {
    await pool.close();
  }
}

export async function* runDoctor(options: {
  dataFolder: string;
  configFile?: string | undefined;
}): AsyncIterable<Check> {
  const services = await openServices(options);
  try {
    yield* checkInstallation(services, await findDisplays());
  } finally {
    await services.close();
  }
}

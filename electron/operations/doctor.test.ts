import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { startFakeOllama } from '../../e2e/fakes/ollama.ts';
import { spaceProblem } from './disk.ts';
import { checkDisplays, findDisplays } from './displays.ts';
import { checkInstallation } from './doctor.ts';
import { servicesWith } from './services.fixture.ts';

afterEach(() => vi.unstubAllEnvs());

const PORTRAIT = { width: 1080, height: 1920 };
const WALL = [PORTRAIT, PORTRAIT, PORTRAIT];
const BUILT_IN = '[models]\ndefault = ["built-in"]\n';

async function examine(services: Parameters<typeof checkInstallation>[0]) {
  const checks = await Array.fromAsync(checkInstallation(services, WALL));
  return Object.fromEntries(checks.map(({ name, ...check }) => [name, check]));
}

async function withOllama(models: string[]) {
  const ollama = await startFakeOllama({ models: ['present'] });
  onTestFinished(() => ollama.close());
  const services = await servicesWith(
    `[models]\ndefault = ${JSON.stringify(models)}\n[providers.ollama]\naddress = "${ollama.url}"\n` +
      `[providers.openai]\naddress = "${ollama.url}"`,
  );
  return { ollama, services };
}

test('a sound installation passes every check, after its model has really answered', async () => {
  const { ollama, services } = await withOllama(['ollama:present']);
  const checks = await examine(services);
  expect(Object.keys(checks)).toEqual([
    'Displays',
    'Disk',
    'Settings',
    'Current run',
    'Keys',
    'Model ollama:present',
  ]);
  expect(Object.values(checks).filter(({ ok }) => !ok)).toEqual([]);
  expect(ollama.requests).toHaveLength(1);
});

test('a missing model and a missing key each get a remedy, and trouble nobody else', async () => {
  vi.stubEnv('OPENAI_API_KEY', undefined);
  const { services } = await withOllama(['ollama:absent', 'openai:any']);
  expect(await examine(services)).toMatchObject({
    Keys: {
      ok: false,
      detail: 'There is no key for openai.',
      remedy: expect.stringContaining('keys.toml'),
    },
    'Model ollama:absent': { ok: false, remedy: expect.stringContaining('ollama pull absent') },
    'Model openai:any': { ok: false },
  });
  expect(services.problems.list()).toEqual([]);
});

test('a mistake in the settings, a run that will not open and a blocked folder each fail', async () => {
  const services = await servicesWith(BUILT_IN);
  writeFileSync(services.settings.file, `${BUILT_IN}colour = 1`);
  await expect.poll(() => services.problems.list()).toHaveLength(1);
  mkdirSync(join(services.dataFolder, 'runs/a'), { recursive: true });
  writeFileSync(join(services.dataFolder, 'runs/a/run.json'), '{"format":99}');
  const failure = (cause: string) => ({
    ok: false,
    detail: expect.stringContaining(cause),
    remedy: expect.any(String),
  });
  const checks = await examine(services);
  expect(checks).toMatchObject({ Settings: failure('Line 3'), 'Current run': failure('newer') });
  expect(checks).not.toHaveProperty('Models');
  expect(await examine({ ...services, dataFolder: services.settings.file })).toMatchObject({
    Disk: failure('a file is in the way'),
  });
});

test('under a gigabyte of free disk is a problem', () => {
  expect(spaceProblem({ freeBytes: 1e9, totalBytes: 1e12 })).toBeNull();
  expect(spaceProblem({ freeBytes: 2.4e8, totalBytes: 1e12 })?.message).toContain(
    'less than 300 MB',
  );
});

test('too few monitors and unrotated ones are minor, and have different remedies', () => {
  expect(checkDisplays([])).toMatchObject({ ok: false, minor: true });
  expect(checkDisplays([PORTRAIT]).remedy).toContain('Connect');
  expect(checkDisplays([PORTRAIT, PORTRAIT, { width: 1920, height: 1080 }]).remedy).toContain(
    'rotation',
  );
});

test.each([
  [
    'linux',
    'DP-1 connected primary 1080x1920+0+0 left\n   1920x1080 60.0*\nDP-2 disconnected (normal)\n',
  ],
  [
    'darwin',
    '      Displays:\n        Wall:\n          Resolution: 1080 x 1920\n          UI Looks like: 540 x 960\n',
  ],
] as const)('displays are read from what %s prints', async (platform, printed) => {
  expect(await findDisplays(platform, async () => printed)).toEqual([PORTRAIT]);
});

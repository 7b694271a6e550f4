import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../../support/testing.fixture.ts';
import type { Run } from './supervisor.ts';
import { systemdSupervisor } from './systemd.ts';

function setUp() {
  const folder = scratchFolder();
  const program = join(folder, 'Toki 100% Ante');
  writeFileSync(program, '', { mode: 0o755 });
  const run = vi.fn<Run>(async () => undefined);
  const command = [program, '--supervised', '--data', '/a "b" $HOME'];
  const supervisor = systemdSupervisor({
    configFolder: folder,
    runtimeFolder: folder,
    command,
    run,
  });
  return { folder, run, supervisor, unit: join(folder, 'systemd/user/toki-ante.service') };
}

test('it is on only when systemd has enabled a unit for this very show', async () => {
  const { folder, supervisor, unit } = setUp();
  expect(supervisor.status().state).toBe('unavailable');
  const wants = join(folder, 'systemd/user/graphical-session.target.wants');
  mkdirSync(wants, { recursive: true });
  expect(supervisor.status().state).toBe('off');
  await supervisor.enable();
  symlinkSync(unit, join(wants, 'toki-ante.service'));
  expect(supervisor.status().state).toBe('on');
  writeFileSync(unit, readFileSync(unit, 'utf8').replace('HOME', 'elsewhere'));
  expect(supervisor.status().state).toBe('off');
});

test('switching on starts the unit, and switching off leaves the show running', async () => {
  const { run, supervisor, unit } = setUp();
  await supervisor.enable();
  expect(readFileSync(unit, 'utf8')).toContain(
    '100%% Ante" "--supervised" "--data" "/a \\"b\\" $$HOME"',
  );
  await supervisor.disable();
  expect(existsSync(unit)).toBe(false);
  expect(run.mock.calls.map((call) => call.flat().join(' '))).toEqual([
    'systemctl --user daemon-reload',
    'systemctl --user enable --now toki-ante.service',
    'systemctl --user disable toki-ante.service',
  ]);
});

const hasSystemd = spawnSync('systemd-analyze', ['--version']).status === 0;

test.runIf(hasSystemd)('systemd accepts the unit and finds its program', async () => {
  const { supervisor, unit } = setUp();
  await supervisor.enable();
  const verify = () =>
    spawnSync('systemd-analyze', ['verify', '--man=no', unit], { encoding: 'utf8' });
  const { status, stderr } = verify();
  expect(stderr).not.toContain('toki-ante.service');
  expect(status).toBe(0);
  writeFileSync(unit, readFileSync(unit, 'utf8').replace('RestartSec', 'RestartSeconds'));
  expect(verify().stderr).toContain('RestartSeconds');
});

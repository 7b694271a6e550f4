import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'plist';
import { expect, test, vi } from 'vitest';
import { packageFolder } from '../../support/paths.ts';
import { scratchFolder } from '../../support/testing.fixture.ts';
import { AGENT_FILE, launchdSupervisor } from './launchd.ts';

/** A Mac that answers a registration with this status. */
function macThatAnswers(answer: string, place = 'Applications', isUsualShow = true) {
  const home = scratchFolder();
  const bundle = join(home, place, 'Toki & Ante.app');
  cpSync(
    join(packageFolder, 'build/packaging', AGENT_FILE),
    join(bundle, 'Contents/Library/LaunchAgents', AGENT_FILE),
  );
  let status = 'not-registered';
  const app = {
    getLoginItemSettings: () => ({ status }),
    setLoginItemSettings: vi.fn(
      ({ openAtLogin }) => void (status = openAtLogin ? answer : 'not-registered'),
    ),
  };
  const run = vi.fn(async () => undefined);
  const supervisor = launchdSupervisor({ app, bundle, home, userId: 501, isUsualShow, run });
  return { app, bundle, run, supervisor, loose: join(home, 'Library/LaunchAgents', AGENT_FILE) };
}

test.each([
  ['enabled', 'on'],
  ['requires-approval', 'needs-approval'],
])("the bundle's agent is registered, and %s is shown as %s", async (answer, state) => {
  const { app, supervisor, loose } = macThatAnswers(answer);
  await supervisor.enable();
  expect(app.setLoginItemSettings).toHaveBeenCalledWith({
    type: 'agentService',
    serviceName: AGENT_FILE,
    openAtLogin: true,
  });
  expect([supervisor.status().state, existsSync(loose)]).toEqual([state, false]);
  await supervisor.disable();
  expect(supervisor.status().state).toBe('off');
});

test("when macOS silently refuses, the same agent goes into the user's own folder", async () => {
  const { bundle, run, supervisor, loose } = macThatAnswers('not-found');
  await supervisor.enable();
  const agent = parse(readFileSync(loose, 'utf8'));
  expect(agent).toMatchObject({
    Program: `${bundle}/Contents/MacOS/Toki Ante`,
    KeepAlive: { SuccessfulExit: false },
  });
  expect(agent).not.toHaveProperty('BundleProgram');
  expect(run).toHaveBeenCalledWith('/bin/launchctl', ['bootstrap', 'gui/501', loose]);
  expect(supervisor.status().state).toBe('on');
  await supervisor.disable();
  expect(supervisor.status().state).toBe('off');
});

test('an app run from its disk image, or on another data folder, cannot start at log-in', () => {
  expect(macThatAnswers('enabled', 'Applications', false).supervisor.status().state).toBe(
    'unavailable',
  );
  expect(macThatAnswers('enabled', 'Volumes').supervisor.status().state).toBe('unavailable');
});

test('the agent is started by the label in its file', async () => {
  const { run, supervisor, loose } = macThatAnswers('not-found');
  await supervisor.enable();
  await supervisor.start();
  const { Label } = parse(readFileSync(loose, 'utf8')) as { Label: string };
  expect(run).toHaveBeenLastCalledWith('/bin/launchctl', ['kickstart', `gui/501/${Label}`]);
});

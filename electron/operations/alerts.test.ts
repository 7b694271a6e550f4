import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { manualClock } from '../support/testing.fixture.ts';
import { watchAlerts } from './alerts.ts';
import { servicesWith } from './services.fixture.ts';

const DISK = { key: 'disk', message: 'The disk is full.', remedy: 'Free some space.' };

async function setUp(login = '') {
  const hook = { status: 200, received: [] as unknown[], authorization: '' };
  const server = createServer(async (request, response) => {
    hook.authorization = request.headers.authorization ?? '';
    hook.received.push(await json(request));
    response.writeHead(hook.status, { connection: 'close' }).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://${login}127.0.0.1:${(server.address() as AddressInfo).port}/hook`;
  const services = await servicesWith(`[alerts]\nwebhook = "${url}"\nafter_minutes = 15`);
  const clock = manualClock();
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const alerts = watchAlerts({ ...services, clock });
  onTestFinished(() => {
    alerts.stop();
    vi.useRealTimers();
    server.close();
  });
  async function pass(minutes: number) {
    await clock.advance(minutes * 60_000);
    vi.advanceTimersByTime(1000);
    await alerts.settled();
  }
  return { hook, pass, problems: services.problems };
}

test('a problem that lasts is told once, and so is its end; a passing one never is', async () => {
  const { hook, pass, problems } = await setUp();
  problems.raise(DISK);
  problems.raise({ ...DISK, key: 'passing' });
  await pass(0);
  await pass(14);
  problems.clear('passing');
  expect(hook.received).toEqual([]);
  await pass(1);
  await pass(60);
  problems.clear('disk');
  await pass(0);
  await pass(60);
  expect(hook.received).toMatchObject([
    { ...DISK, state: 'open', text: expect.stringContaining('The disk is full. Free some space.') },
    { ...DISK, state: 'ended', text: expect.stringContaining('This is over') },
  ]);
});

test('a failed delivery is shown to the operator, and tried again after a minute', async () => {
  const { hook, pass, problems } = await setUp();
  hook.status = 503;
  problems.raise(DISK);
  await pass(0);
  await pass(15);
  await pass(0.5);
  expect(hook.received).toHaveLength(1);
  expect(problems.list()[0]?.message).toContain('it answered 503');
  hook.status = 200;
  await pass(0.5);
  await pass(60);
  expect(hook.received).toMatchObject([DISK, DISK]);
  expect(problems.list().filter(({ endedAt }) => !endedAt)).toMatchObject([DISK]);
});

test('a name and password in the address are sent as a log-in', async () => {
  const { hook, pass, problems } = await setUp('ana:p%40ss@');
  problems.raise(DISK);
  await pass(0);
  await pass(15);
  expect(hook.authorization).toBe(`Basic ${btoa('ana:p@ss')}`);
});

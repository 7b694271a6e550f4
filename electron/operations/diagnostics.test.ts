import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeDiagnostics } from './diagnostics.ts';
import { servicesWith } from './services.fixture.ts';

function unpack(path: string) {
  const files = Object.entries(unzipSync(readFileSync(path)));
  return Object.fromEntries(files.map(([name, bytes]) => [name, strFromU8(bytes)]));
}

test('the bundle holds the report, the settings and whole logs, and no secret', async () => {
  const services = await servicesWith('[alerts]\nwebhook = "https://chat.invalid/secret-path"');
  const { settings, log } = services;
  for (let count = 0; count < 900; count++) log.info(`${count} ŋ secret-key ${'toki '.repeat(30)}`);
  await log.flush();
  await settings.setKey('openai', 'secret-key');
  appendFileSync(settings.file, '\napi_key = "secret-misplaced"');

  const files = unpack(await writeDiagnostics(services, { generation: 12, note: 'secret-key' }));
  expect(Object.keys(files)).toEqual(['report.json', 'settings.json', 'logs/toki-ante.log']);
  expect(JSON.parse(files['report.json'])).toMatchObject({ generation: 12, note: '[hidden]' });
  expect(JSON.parse(files['settings.json']).alerts.webhook).toBe('[hidden]');
  expect(files['logs/toki-ante.log'].match(/ŋ \[hidden\]/g)).toHaveLength(900);
  expect(JSON.stringify(files)).not.toContain('secret-');
});

test('the bundle goes elsewhere when the data folder cannot take it', async () => {
  const services = await servicesWith('');
  writeFileSync(join(services.dataFolder, 'diagnostics'), 'in the way');
  const path = await writeDiagnostics(services, {});
  expect(unpack(path)).toHaveProperty(['report.json']);
  rmSync(path);
});

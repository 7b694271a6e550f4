import {
  existsSync,
  lstatSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { createProblems } from '../operations/problems.ts';
import { manualClock, scratchFolder } from '../support/testing.fixture.ts';
import { openSettings } from './store.ts';
import { TEMPLATE } from './template.ts';

afterEach(() => vi.unstubAllEnvs());

const titled = (title: string) => `# mine\n[wall]\ntitle = "${title}"\n`;

function folderWith(contents: string | Buffer) {
  const dataFolder = scratchFolder();
  writeFileSync(join(dataFolder, 'settings.toml'), contents);
  return dataFolder;
}

async function open(dataFolder: string, more: { file?: string; strict?: boolean } = {}) {
  const problems = createProblems(manualClock());
  const store = await openSettings({ dataFolder, problems, ...more });
  onTestFinished(() => store.close());
  const trouble = () =>
    problems
      .list()
      .flatMap(({ message, endedAt }) => (endedAt ? [] : message))
      .join();
  return {
    ...store,
    trouble,
    title: () => store.current().wall.title,
    text: () => readFileSync(store.file, 'utf8'),
  };
}

test('a first start makes the folder and writes the commented file', async () => {
  const store = await open(join(scratchFolder(), 'new', 'data'));
  expect([store.text(), store.trouble()]).toEqual([TEMPLATE, '']);
});

test('a folder that cannot be written gives the defaults, and says so on saving', async () => {
  const store = await open(join(folderWith(''), 'settings.toml', 'inside-a-file'), {
    strict: true,
  });
  expect(store.title()).toBe('Toki Ante');
  await expect(store.update([{ path: ['wall', 'title'], value: 'A' }])).rejects.toThrow(
    'could not be saved',
  );
});

const SAVED = '# Café\r\n[wall]\r\ntitle = “Café”\r\n';
test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${SAVED}`)],
  [
    'the Western code page of Windows',
    Buffer.from(SAVED.replace('“', '\x93').replace('”', '\x94'), 'latin1'),
  ],
  ['UTF-16, little end first', Buffer.from(`\ufeff${SAVED}`, 'utf16le')],
  ['UTF-16, big end first', Buffer.from(`\ufeff${SAVED}`, 'utf16le').swap16()],
])('a file in %s is read and edited', async (_, bytes) => {
  const store = await open(folderWith(bytes));
  expect(store.title()).toBe('Café');
  expect(readFileSync(store.file)).toEqual(bytes);
  await store.update([{ path: ['wall', 'title'], value: 'Thé' }]);
  expect(store.text()).toBe('# Café\n[wall]\ntitle = "Thé"\n');
});

test('a saved change applies, from an editor that replaces the file too', async () => {
  const store = await open(folderWith(titled('A')));
  const heard: string[] = [];
  store.onChange(({ wall }) => heard.push(wall.title));
  for (const title of ['B', 'C']) {
    writeFileSync(`${store.file}.new`, titled(title));
    renameSync(`${store.file}.new`, store.file);
    await expect.poll(store.title).toBe(title);
  }
  expect(heard).toEqual(['B', 'C']);
});

test('a mistake keeps the last good settings, across a restart too, until it is mended', async () => {
  const dataFolder = folderWith(titled('Good'));
  const first = await open(dataFolder);
  const broken = `${titled('Bad')}titel = 1\n`;
  writeFileSync(first.file, broken);
  await expect.poll(first.trouble).toContain('Line 4: wall.titel is not a setting');
  expect(first.title()).toBe('Good');
  await first.close();

  const second = await open(dataFolder);
  expect(second.title()).toBe('Good');
  await expect(second.update([{ path: ['wall', 'title'], value: 'X' }])).rejects.toThrow(
    /Mend .* Line 4/,
  );
  expect(second.text()).toBe(broken);
  writeFileSync(second.file, titled('Mended'));
  await expect.poll(second.title).toBe('Mended');
  expect(second.trouble()).toBe('');
});

test('a file that is emptied or deleted during the show is reported, and its settings are kept', async () => {
  const store = await open(folderWith(titled('Kept')));
  writeFileSync(store.file, '');
  await expect.poll(store.trouble).toContain('It is empty');
  rmSync(store.file);
  await expect.poll(store.trouble).toContain('There is no such file');
  expect(store.title()).toBe('Kept');
});

test.each([
  ['format = 9', 'from a newer Toki Ante'],
  ['{\\rtf1\\ansi}', 'Make Plain Text'],
  ['#'.repeat(70_000), 'too large'],
])('a one-off command refuses unusable file %# and leaves it alone', async (text, cause) => {
  const dataFolder = folderWith(text);
  await expect(open(dataFolder, { strict: true })).rejects.toThrow(cause);
  expect(readFileSync(join(dataFolder, 'settings.toml'), 'utf8')).toBe(text);
});

test.each([
  ['a Cyrillic code page', Buffer.from([0xd1, 0xeb, 0xee, 0xe2, 0xee])],
  ['UTF-8 with one stray byte', Buffer.concat([Buffer.from('Méné '), Buffer.from([0xeb])])],
])('letters in %s are refused rather than garbled', async (_, title) => {
  const bytes = Buffer.concat([Buffer.from('[wall]\ntitle = "'), title, Buffer.from('"')]);
  await expect(open(folderWith(bytes), { strict: true })).rejects.toThrow(/Line 2\b.*UTF-8/);
});

test('a named file that is not there is an error, and is not made', async () => {
  const file = join(scratchFolder(), 'typo.toml');
  await expect(open(scratchFolder(), { file, strict: true })).rejects.toThrow('no such file');
  expect(existsSync(file)).toBe(false);
});

test('an edit that would be a mistake is refused whole', async () => {
  const store = await open(folderWith(titled('A')));
  const edits = [
    { path: ['wall', 'title'], value: 'B' },
    { path: ['conversation', 'exchanges'], value: 99 },
  ];
  await expect(store.update(edits)).rejects.toThrow('exchanges must be at most 20');
  expect(store.text()).toBe(titled('A'));
});

test('edits at the same moment all land, on top of one just made by hand, through a link', async () => {
  const [dataFolder, real] = [scratchFolder(), join(folderWith(''), 'settings.toml')];
  symlinkSync(real, join(dataFolder, 'settings.toml'));
  const store = await open(dataFolder);
  writeFileSync(real, titled('By hand'));
  await Promise.all(
    ['glyphs', 'drafts'].map((key) => store.update([{ path: ['conversation', key], value: 5 }])),
  );
  expect(store.current()).toMatchObject({
    wall: { title: 'By hand' },
    conversation: { glyphs: 5, drafts: 5 },
  });
  expect(lstatSync(store.file).isSymbolicLink()).toBe(true);
});

test('a saved key is for the owner alone, outlives a restart, and comes before the environment', async () => {
  vi.stubEnv('CLAUDE_API_KEY', undefined);
  vi.stubEnv('ANTHROPIC_API_KEY', 'from-the-environment');
  const dataFolder = scratchFolder();
  await (await open(dataFolder)).setKey('claude', ' from-the-file\n');
  expect(statSync(join(dataFolder, 'keys.toml')).mode & 0o777).toBe(0o600);

  const store = await open(dataFolder);
  expect(store.key('claude')).toBe('from-the-file');
  expect(store.secrets()).toEqual(
    expect.arrayContaining(['from-the-file', 'from-the-environment']),
  );
  await expect(store.setKey('claude', 'two words')).rejects.toThrow('no spaces');
  await store.setKey('claude', '');
  expect(store.key('claude')).toBe('from-the-environment');
});

test("a service's usual variable is not sent to another address of the same kind", async () => {
  vi.stubEnv('OPENAI_API_KEY', 'for-openai');
  vi.stubEnv('MY_HUB_API_KEY', 'for-the-hub');
  const hub = (id: string) =>
    `[providers.${id}]\nkind = "openai"\naddress = "http://hub.invalid"\n`;
  const store = await open(
    folderWith(`${hub('my-hub')}${hub('other')}[providers.second]\nkind = "openai"`),
  );
  expect(['my-hub', 'other', 'second'].map(store.key)).toEqual([
    'for-the-hub',
    undefined,
    'for-openai',
  ]);
});

test('a keys file written by hand is made private, and its mistakes do not quote it', async () => {
  const dataFolder = scratchFolder();
  const keysFile = join(dataFolder, 'keys.toml');
  writeFileSync(keysFile, 'openai = hunter2hunter2', { mode: 0o644 });
  const store = await open(dataFolder);
  expect(statSync(keysFile).mode & 0o777).toBe(0o600);
  expect(store.trouble()).toMatch(/Line 1: text needs(?!.*hunter2)/);
});

test('a key under a name that is no provider is reported by its line, and the others still work', async () => {
  const dataFolder = scratchFolder();
  writeFileSync(join(dataFolder, 'keys.toml'), 'claude = "one"\nOPENAI_API_KEY = "two"');
  const store = await open(dataFolder, { strict: true });
  expect(store.trouble()).toContain('Line 2: no provider has this name. Did you mean openai?');
  expect(store.key('claude')).toBe('one');
  await store.setKey('OPENAI_API_KEY', '');
  expect(store.trouble()).toBe('');
});

test('saving one setting into an emptied file does not reset the others', async () => {
  const dataFolder = folderWith(titled('Ours'));
  await (await open(dataFolder)).close();
  writeFileSync(join(dataFolder, 'settings.toml'), '');
  const store = await open(dataFolder);
  await expect(store.update([{ path: ['conversation', 'glyphs'], value: 5 }])).rejects.toThrow(
    'It is empty',
  );
  expect(store.title()).toBe('Ours');
});

import type { MenuItemConstructorOptions as Item } from 'electron';
import { expect, test } from 'vitest';
import { iconName, type MenuActions, type MenuFacts, menuTemplate } from './menu.ts';

const run = { id: 'a', startedAt: 0, seed: '1', origin: 'Toki Pona', generation: 7, current: true };
const problem = { key: 'disk', message: 'The disk is full.', remedy: 'Empty it.', since: 0 };

const statusOf = (status: Partial<MenuFacts['status']>): MenuFacts['status'] => ({
  state: 'running',
  replay: false,
  runId: 'a',
  generation: 8,
  voices: 'The built-in agents are speaking.',
  problems: [],
  ...status,
});

const menuOf = (status: Partial<MenuFacts['status']>, facts: Partial<MenuFacts> = {}) =>
  menuTemplate(
    { status: statusOf(status), runs: [run], startsAtLogin: 'off', ...facts },
    {} as MenuActions,
  );
const usable = (items: Item[]) =>
  items.filter(({ label, enabled }) => label && enabled !== false).map(({ label }) => label);
const below = (items: Item[], label: RegExp) =>
  items.find((item) => label.test(item.label ?? ''))?.submenu as Item[];

test.each([
  [{}, 'Running generation 8', 'tray', ['Pause', 'Skip to next step', 'Restart run…']],
  [{ state: 'paused' }, 'Paused at generation 8', 'tray-paused', ['Resume', 'Restart run…']],
  [{ state: 'closed' }, 'Closed until opening time', 'tray-paused', ['Restart run…']],
  [
    { replay: true },
    'Replaying generation 8',
    'tray',
    ['Pause', 'Skip to next step', 'Stop replay'],
  ],
  [{ problems: [problem] }, 'Running generation 8', 'tray-problem', [problem.message, 'Pause']],
  [{ problems: [{ ...problem, endedAt: 1 }] }, 'Running generation 8', 'tray', ['Pause']],
] as const)('the tray tells %j at a glance', (status, headline, icon, first) => {
  const menu = menuOf(status);
  expect([menu[0].label, iconName(statusOf(status))]).toEqual([headline, icon]);
  expect(usable(menu).slice(0, first.length)).toEqual(first);
});

test('any text becomes one short line, with its ampersands shown', () => {
  const [, { label }] = menuOf({ voices: `R&D\n${'model '.repeat(50)}` });
  expect(label).toMatch(/^R&&D model [a-z ]{61}…$/);
});

test.each([
  [0, [0]],
  [3, [0, 1, 2, 3]],
  [10, [0, 2, 4, 6, 8, 10]],
  [1234, [0, 200, 400, 600, 800, 1000, 1200, 1234]],
])('a run of %i generations offers a few round ones to branch from', (generation, offered) => {
  const runs = below(
    menuOf({}, { runs: [{ ...run, generation, current: false }] }),
    /Earlier runs/,
  );
  expect(usable(below(below(runs, /: generation/), /Branch/))).toEqual([
    ...offered.map((number) => `Generation ${number}`),
    'Another generation…',
  ]);
});

test('the run on the wall offers only the round generations that it has reached', () => {
  const runs = below(menuOf({}, { runs: [{ ...run, generation: 1234 }] }), /Earlier runs/);
  expect(usable(below(below(runs, /current/), /Branch/))).toEqual([
    ...[0, 200, 400, 600, 800, 1000, 1200].map((number) => `Generation ${number}`),
    'Another generation…',
  ]);
});

test('the submenus change a few dozen times in three months, not once a generation', () => {
  const seen = new Set<string>();
  for (let generation = 0; generation <= 10_000; generation++) {
    const menu = menuOf({ generation }, { runs: [{ ...run, generation }] });
    seen.add(JSON.stringify(menu.flatMap(({ submenu }) => submenu ?? [])));
  }
  expect(seen.size).toBeLessThan(60);
});

test('the run on the wall cannot be resumed, nor an empty one replayed', () => {
  const choices = (status: Partial<MenuFacts['status']>, generation: number) =>
    usable(below(below(menuOf(status, { runs: [{ ...run, generation }] }), /Earlier/), /current/));
  expect(choices({}, 0)).toEqual(['Branch from']);
  expect(choices({ replay: true }, 7)).toEqual(['Resume', 'Replay from', 'Branch from']);
});

test('however many runs there are, the menu stays short', () => {
  expect(below(menuOf({}, { runs: Array(500).fill(run) }), /Earlier runs/)).toHaveLength(9);
});

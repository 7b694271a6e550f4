import type { MenuItemConstructorOptions } from 'electron';
import type {
  ExhibitCommand,
  ExhibitStatus,
  RunSummary,
} from '../../../shared/protocol/operator.ts';

const MAX_RUNS = 8;
const MAX_GENERATIONS = 10;
const MAX_LABEL_LENGTH = 72;

export interface MenuFacts {
  status: Pick<ExhibitStatus, 'state' | 'replay' | 'runId' | 'generation' | 'voices' | 'problems'>;
  runs: readonly RunSummary[];
  startsAtLogin: 'on' | 'off' | 'needs-approval' | 'unavailable';
}

export interface MenuActions {
  command(command: ExhibitCommand): void;
  askToRestart(): void;
  /** By place, from 0 on the left. */
  swap(a: number, b: number): void;
  setStartAtLogin(on: boolean): void;
  openDataFolder(): void;
  openOperator(section?: 'runs'): void;
  quit(): void;
}

type Item = MenuItemConstructorOptions;

const separator: Item = { type: 'separator' };

const openProblems = (status: MenuFacts['status']): ExhibitStatus['problems'] =>
  status.problems.filter(({ endedAt }) => endedAt === undefined);

/** One short line. A lone ampersand would be taken for the mark of a shortcut letter. */
function label(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  const short = line.length > MAX_LABEL_LENGTH ? `${line.slice(0, MAX_LABEL_LENGTH - 1)}…` : line;
  return short.replaceAll('&', '&&');
}

export function headline({ state, replay, runId, generation }: MenuFacts['status']): string {
  if (state === 'closed') return 'Closed until opening time';
  if (runId === null) return 'No run is open';
  if (state === 'paused') return `Paused at generation ${generation}`;
  return `${replay ? 'Replaying' : 'Running'} generation ${generation}`;
}

/** The name of the icon that tells the state at a glance. */
export function iconName(status: MenuFacts['status']): string {
  if (openProblems(status).length > 0) return 'tray-problem';
  return status.state === 'running' ? 'tray' : 'tray-paused';
}

/** Round numbers, and the last of a run that has stopped, so that the list seldom changes. */
function landmarks({ generation: last, current }: RunSummary): number[] {
  const steps = [0, 1, 2, 3, 4, 5].flatMap((power) => [1, 2, 5].map((step) => step * 10 ** power));
  const step = steps.find((size) => last / size < MAX_GENERATIONS) ?? last;
  const round = Array.from({ length: Math.floor(last / step) + 1 }, (_, at) => at * step);
  return current || round.includes(last) ? round : [...round, last];
}

function runItem(run: RunSummary, replaying: boolean, actions: MenuActions): Item {
  const started = new Date(run.startedAt);
  const date = `${started.toDateString().slice(4)}, ${started.toTimeString().slice(0, 5)}`;
  const from = (type: 'replay' | 'branch'): Item[] => [
    ...landmarks(run).map((generation) => ({
      label: `Generation ${generation}`,
      click: () => actions.command({ type, runId: run.id, generation }),
    })),
    { label: 'Another generation…', click: () => actions.openOperator('runs') },
  ];
  return {
    // The tray reuses a submenu that looks the same, and two runs can have the same label.
    id: run.id,
    label: run.current ? `${date} (current)` : `${date}: generation ${run.generation}`,
    submenu: [
      {
        label: 'Resume',
        enabled: !run.current || replaying,
        click: () => actions.command({ type: 'resume-run', runId: run.id }),
      },
      { label: 'Replay from', enabled: run.generation > 0, submenu: from('replay') },
      { label: 'Branch from', submenu: from('branch') },
    ],
  };
}

export function menuTemplate(facts: MenuFacts, actions: MenuActions): Item[] {
  const { status, runs, startsAtLogin } = facts;
  const command = (text: string, sent: ExhibitCommand, enabled = true): Item => ({
    label: text,
    enabled,
    click: () => actions.command(sent),
  });
  return [
    { label: headline(status), enabled: false },
    { label: label(status.voices), enabled: false },
    ...openProblems(status)
      .slice(0, 3)
      .map(({ message }) => ({ label: label(message), click: () => actions.openOperator() })),
    separator,
    status.state === 'paused'
      ? command('Resume', { type: 'resume' })
      : command('Pause', { type: 'pause' }, status.state === 'running'),
    command('Skip to next step', { type: 'skip' }, status.state === 'running'),
    ...(status.replay ? [command('Stop replay', { type: 'stop-replay' })] : []),
    { label: 'Restart run…', click: () => actions.askToRestart() },
    {
      label: 'Earlier runs',
      submenu: [
        ...runs.slice(0, MAX_RUNS).map((run) => runItem(run, status.replay, actions)),
        { label: 'All runs…', click: () => actions.openOperator('runs') },
      ],
    },
    separator,
    command('Identify screens', { type: 'identify' }),
    {
      label: 'Swap screens',
      submenu: [
        { label: 'Left and centre', click: () => actions.swap(0, 1) },
        { label: 'Centre and right', click: () => actions.swap(1, 2) },
        { label: 'Left and right', click: () => actions.swap(0, 2) },
      ],
    },
    separator,
    command('Export', { type: 'export' }, status.runId !== null),
    { label: 'Open data folder', click: () => actions.openDataFolder() },
    {
      label: `Start at log-in${startsAtLogin === 'needs-approval' ? ' (needs approval)' : ''}`,
      type: 'checkbox',
      checked: startsAtLogin === 'on',
      enabled: startsAtLogin !== 'unavailable',
      click: () => actions.setStartAtLogin(startsAtLogin !== 'on'),
    },
    { label: 'Operator window', click: () => actions.openOperator() },
    separator,
    { label: 'Quit', click: () => actions.quit() },
  ];
}

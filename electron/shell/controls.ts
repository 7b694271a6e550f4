import { app, globalShortcut, shell } from 'electron';
import type { CommandResult } from '../../shared/protocol/operator.ts';
import { messageOf } from '../support/reporting.ts';
import type { Replay } from './arguments.ts';
import { handOverToSupervisor, loginItem } from './login-item.ts';
import { createOperator } from './operator/window.ts';
import { pageUrl } from './pages.ts';
import type { Show } from './show.ts';
import type { MenuActions, MenuFacts } from './tray/menu.ts';
import { confirmRestart, tellFailure } from './tray/questions.ts';
import { StatusTray } from './tray/tray.ts';
import type { Wall } from './wall/wall.ts';

const OPERATOR_SHORTCUT = 'CommandOrControl+Alt+Shift+O';
const REFRESH_MS = 300;

type Operator = ReturnType<typeof createOperator>;

function openTray({ exhibit, services }: Show, wall: Wall, operator: Operator): void {
  const login = loginItem();
  let pending: NodeJS.Timeout | undefined;

  /** These ask the disk and the system, so they are read once a generation and after a click. */
  async function readSlowFacts(): Promise<Omit<MenuFacts, 'status'>> {
    const [runs, { state }] = await Promise.all([exhibit.runs().catch(() => []), login.status()]);
    return { runs, startsAtLogin: state };
  }
  let slow: { asOf: string; facts: ReturnType<typeof readSlowFacts> } | undefined;

  async function refresh(force: boolean): Promise<void> {
    const { runId, generation } = exhibit.status();
    const asOf = `${runId ?? ''} ${generation}`;
    if (force || asOf !== slow?.asOf) slow = { asOf, facts: readSlowFacts() };
    tray.show({ ...(await slow.facts), status: exhibit.status() }, force);
  }

  /** The operator window keeps itself in front, where it would hide a question. */
  function clearedWall(): Wall['anchor'] {
    operator.close();
    return wall.anchor;
  }

  async function report(work: Promise<CommandResult>): Promise<void> {
    const { ok, message, path } = await work.catch((error: unknown): CommandResult => {
      return { ok: false, message: messageOf(error) };
    });
    // A click ticks a checkbox whether or not it worked.
    await refresh(true);
    if (!ok) await tellFailure(clearedWall(), message);
    else if (path) openFolder(path);
  }

  function openFolder(path: string): void {
    void shell.openPath(path).then(async (failure) => {
      if (failure) await tellFailure(clearedWall(), failure);
    });
  }

  const actions: MenuActions = {
    command: (command) => void report(exhibit.command(command)),
    askToRestart() {
      void confirmRestart(clearedWall()).then((confirmed) => {
        if (confirmed) actions.command({ type: 'restart' });
      });
    },
    swap(a, b) {
      const { [a]: first, [b]: second } = wall.list().order;
      if (first && second) wall.swap(first, second);
    },
    setStartAtLogin: (on) => void report(login.set(on)),
    openDataFolder: () => openFolder(services.dataFolder),
    openOperator: (section) => operator.open(section),
    quit: () => app.quit(),
  };

  const tray = new StatusTray(actions);
  void refresh(true);
  exhibit.onStatus(() => {
    pending ??= setTimeout(() => {
      pending = undefined;
      void refresh(false);
    }, REFRESH_MS);
  });
}

/** Every way an operator reaches the show. Returns what to do when the app is opened again. */
export function openControls(show: Show, wall: Wall): (replay?: Replay) => void {
  const { exhibit, services } = show;
  const operator = createOperator({
    exhibit,
    services,
    pageUrl: pageUrl('operator.html'),
    screens: wall,
    quit: () => app.quit(),
  });
  openTray(show, wall, operator);
  if (!globalShortcut.register(OPERATOR_SHORTCUT, () => operator.open())) {
    services.log.warn(`Another program holds the shortcut ${OPERATOR_SHORTCUT}.`);
  }
  void operator.welcomeOnce();
  handOverToSupervisor().catch((error: unknown) => {
    services.log.warn(`Nothing will restart this copy after a crash: ${messageOf(error)}`);
  });

  return (replay) => {
    if (!replay) {
      operator.open();
      return;
    }
    void exhibit.command({ type: 'replay', ...replay }).then(({ ok, message }) => {
      if (!ok) services.log.warn(`The replay did not start: ${message}`);
    });
  };
}

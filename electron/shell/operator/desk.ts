import { totalmem } from 'node:os';
import { app, screen, shell } from 'electron';
import { deskCommandSchema } from '../../../shared/protocol/desk.ts';
import type { Check, DeskBridge, DeskCommand, DeskView } from '../../../shared/protocol/desk.ts';
import type { CommandResult } from '../../../shared/protocol/operator.ts';
import { providersOf } from '../../../shared/protocol/settings.ts';
import type { Screen } from '../../../shared/protocol/wall.ts';
import type { Exhibit } from '../../exhibit/contract.ts';
import { installedOn } from '../../models/installed.ts';
import { AUTO, resolveTarget } from '../../models/providers/catalogue.ts';
import { writeDiagnostics } from '../../operations/diagnostics.ts';
import { diskSpace } from '../../operations/disk.ts';
import { checkInstallation } from '../../operations/doctor.ts';
import { redact } from '../../operations/redact.ts';
import type { Services } from '../../operations/services.ts';
import { postAlert } from '../../operations/webhook.ts';
import { messageOf } from '../../support/reporting.ts';
import { loginItem } from '../login-item.ts';
import { everydayOf, strikableOf } from './views.ts';

export interface DeskOptions {
  exhibit: Exhibit;
  services: Services;
  screens: { swap(a: Screen, b: Screen): void; list(): DeskView['screens'] };
  quit: () => void;
}

export type Desk = Record<keyof DeskBridge, (payload: unknown) => unknown>;

const LISTING_MILLISECONDS = 5000;

const done = (message: string): CommandResult => ({ ok: true, message });

/** Answers the operator window. */
export function createDesk({ exhibit, services, screens, quit }: DeskOptions): Desk {
  const { dataFolder, settings } = services;
  const login = loginItem();
  /** The window names no paths: it can only ask to be shown the last one it was given. */
  let lastResult = dataFolder;

  async function view(): Promise<DeskView> {
    const kilobytes = app.getAppMetrics().map(({ memory }) => memory.workingSetSize);
    return {
      status: exhibit.status(),
      screens: screens.list(),
      login: await login.status(),
      everyday: everydayOf(settings),
      machine: {
        version: app.getVersion(),
        dataFolder,
        uptimeSeconds: process.uptime(),
        appMemoryBytes: 1024 * kilobytes.reduce((sum, size) => sum + size, 0),
        totalMemoryBytes: totalmem(),
        disk: await diskSpace(dataFolder),
      },
    };
  }

  async function check(): Promise<Check[]> {
    const displays = screen.getAllDisplays().map(({ size }) => size);
    const checks: Check[] = [];
    for await (const one of checkInstallation(services, displays)) checks.push(one);
    return checks;
  }

  async function installed(provider: unknown): Promise<string[] | null> {
    if (typeof provider !== 'string') return null;
    const target = resolveTarget(`${provider}:${AUTO}`, settings.current(), settings.key);
    return (await installedOn(target, AbortSignal.timeout(LISTING_MILLISECONDS))) ?? null;
  }

  async function obey(command: DeskCommand): Promise<CommandResult> {
    switch (command.type) {
      case 'quit':
        quit();
        return done('Toki Ante is closing.');
      case 'swap':
        screens.swap(command.a, command.b);
        return done('The two screens have changed places.');
      case 'start-at-login':
        return login.set(command.on);
      case 'reveal':
        shell.showItemInFolder(
          { data: dataFolder, settings: settings.file, result: lastResult }[command.what],
        );
        return done('The folder is opening in a window of its own.');
      case 'diagnostics': {
        const { everyday, ...rest } = await view();
        const report = { ...rest, displays: screen.getAllDisplays(), runs: await exhibit.runs() };
        const path = await writeDiagnostics(services, report);
        return { ...done('The diagnostics are in one file, with no keys in it.'), path };
      }
      case 'test-alert':
        await postAlert(settings, {
          state: 'test',
          key: 'test',
          message: 'This is a test.',
          remedy: 'Nothing is wrong.',
          since: services.clock.now(),
        });
        return done('The test was delivered.');
      case 'set-key':
        if (!providersOf(settings.current()).has(command.provider)) {
          throw new Error('There is no such provider.');
        }
        await settings.setKey(command.provider, command.key);
        return done(command.key.trim() ? 'The key is saved.' : 'The saved key is removed.');
      case 'change-settings':
        await settings.update(
          Object.entries(command.changes).map(([path, value]) => ({
            path: path.split('.'),
            value: value ?? null,
          })),
        );
        return done('The settings are saved and in use.');
      default:
        return exhibit.command(command);
    }
  }

  async function command(payload: unknown): Promise<CommandResult> {
    const parsed = deskCommandSchema.safeParse(payload);
    if (!parsed.success) return { ok: false, message: 'That request was not understood.' };
    const result: CommandResult = await obey(parsed.data).catch((error: unknown) => ({
      ok: false,
      message: messageOf(error),
    }));
    lastResult = result.path ?? lastResult;
    return { ...result, message: redact(result.message, settings.secrets()) };
  }

  return {
    view,
    installed,
    check,
    command,
    runs: () => exhibit.runs(),
    strikable: () => strikableOf(exhibit.unstruck()),
  };
}

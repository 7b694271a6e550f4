import { setTimeout as delay } from 'node:timers/promises';
import { app } from 'electron';
import { messageOf } from '../support/reporting.ts';
import { type LaunchOptions, readArguments, type Replay } from './arguments.ts';
import { registerPageScheme, servePages } from './pages.ts';
import { EXIT } from './recovery/exit-codes.ts';
import { type Lifecycle, superviseSelf } from './recovery/lifecycle.ts';
import { confinePages, replaceDefaultMenu } from './security.ts';
import { becomeOnlyCopy, chooseProfile, onOpenedAgain } from './single-instance.ts';
import { readOrder } from './wall/order.ts';
import { Wall } from './wall/wall.ts';

/** The screens get the processor first. */
const CONTROLS_AFTER_MS = 1000;

async function open(
  options: LaunchOptions,
  lifecycle: Lifecycle,
): Promise<(replay?: Replay) => void> {
  const [order] = await Promise.all([
    readOrder(options.dataFolder),
    lifecycle.backOff(),
    app.whenReady(),
  ]);
  confinePages();
  servePages();

  const starting = import('./show.ts').then(({ startShow }) => startShow(options));
  const source = starting.then(({ exhibit, services }) => ({ ...services, feed: exhibit.wall }));
  const wall = new Wall(options.dataFolder, order, source);
  const show = await starting;
  lifecycle.started(show.services, show.stop);

  await delay(CONTROLS_AFTER_MS);
  const { openControls } = await import('./controls.ts');
  return openControls(show, wall);
}

export async function launch(): Promise<void> {
  let options: LaunchOptions;
  try {
    options = readArguments(process.argv.slice(1));
  } catch (error) {
    console.error(messageOf(error));
    return app.exit(EXIT.usage);
  }
  registerPageScheme();
  replaceDefaultMenu();
  const profile = chooseProfile(options.dataFolder);
  if (!(await becomeOnlyCopy(options))) {
    console.error(`Toki Ante is already showing ${options.dataFolder}.`);
    return app.exit(EXIT.quit);
  }
  const opening = open(options, superviseSelf(profile, options.supervised));
  onOpenedAgain(options, (replay) => void opening.then((respond) => respond(replay)));
}

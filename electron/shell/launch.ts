import { setTimeout as delay } from 'node:timers/promises';
import { app } from 'electron';
import { messageOf } from '../support/reporting.ts';
import { type LaunchOptions, readArguments, type Replay } from './arguments.ts';
import { economise } from './economy.ts';
import { builtFile, registerPageScheme, servePages } from './pages.ts';
import { EXIT } from './recovery/exit-codes.ts';
import { type Lifecycle, superviseSelf } from './recovery/lifecycle.ts';
import { confinePages, replaceDefaultMenu } from './security.ts';
import { becomeOnlyCopy, chooseProfile, onOpenedAgain } from './single-instance.ts';
import { Afterimage } from './wall/afterimage.ts';
import { readOrder } from './wall/order.ts';
import { Wall } from './wall/wall.ts';

/** The screens get the processor first, but one that cannot draw must not hold up the rest. */
const DRAWING_LIMIT_MS = 3000;
/** A page has drawn a frame some time before the display shows it. */
const PRESENTING_MS = 200;

async function open(
  options: LaunchOptions,
  profile: string,
  lifecycle: Lifecycle,
): Promise<(replay?: Replay) => void> {
  const afterimage = new Afterimage(profile, builtFile('index.html'));
  const [order, lastSeen] = await Promise.all([
    readOrder(options.dataFolder),
    afterimage.read(),
    lifecycle.backOff(),
    app.whenReady(),
  ]);
  confinePages();
  servePages();

  const wall = new Wall(options.dataFolder, order, lastSeen);
  const drawn = (): Promise<void> => Promise.race([wall.firstDrawn(), delay(DRAWING_LIMIT_MS)]);
  if (lastSeen) await drawn().then(() => delay(PRESENTING_MS));

  const { startShow } = await import('./show.ts');
  const show = await startShow(options, afterimage);
  wall.connect({ ...show.services, feed: show.exhibit.wall });
  lifecycle.started(show.services, show.stop);

  await drawn();
  const { openControls } = await import('./controls.ts');
  return openControls(show, wall);
}

export async function launch(): Promise<void> {
  let options: LaunchOptions;
  try {
    options = readArguments(process.argv.slice(1));
  } catch (error) {
    console.error(messageOf(error));
    app.exit(EXIT.usage);
    return;
  }
  economise();
  registerPageScheme();
  replaceDefaultMenu();
  const profile = chooseProfile(options.dataFolder);
  if (!(await becomeOnlyCopy(options))) {
    console.error(`Toki Ante is already showing ${options.dataFolder}.`);
    app.exit(EXIT.quit);
    return;
  }
  const opening = open(options, profile, superviseSelf(profile, options.supervised));
  onOpenedAgain(options, (replay) => void opening.then((respond) => respond(replay)));
}

import { launch } from './shell/launch.ts';

// Not awaited: Electron becomes ready only after this module has finished. A rejection is fatal.
void launch();

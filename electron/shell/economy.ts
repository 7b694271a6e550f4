import { setFlagsFromString } from 'node:v8';
import { app } from 'electron';

/** Small heaps, collected often. The show allocates little, and the model needs the memory. */
const V8_FLAGS = '--optimize-for-size --semi-space-growth-factor=1';

/** Must run before the app is ready. */
export function economise(): void {
  setFlagsFromString(V8_FLAGS);
  app.commandLine.appendSwitch('js-flags', V8_FLAGS);
  // No page may use the network, so its service is not worth a process.
  app.commandLine.appendSwitch('enable-features', 'NetworkServiceInProcess2');
}

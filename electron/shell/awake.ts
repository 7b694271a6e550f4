import { execFile } from 'node:child_process';
import { powerSaveBlocker } from 'electron';
import type { Exhibit } from '../exhibit/contract.ts';

/** Holding displays awake does not wake those that sleep. Declaring the user active does. */
function wakeDisplays(): void {
  const ignoreFailure = (): undefined => undefined;
  if (process.platform === 'darwin')
    execFile('/usr/bin/caffeinate', ['-u', '-t', '2'], ignoreFailure);
  else execFile('xset', ['s', 'reset', 'dpms', 'force', 'on'], ignoreFailure);
}

/** Outside opening hours the displays may sleep, but not the computer: it has to open again. */
export function stayAwake(exhibit: Exhibit): void {
  let held: { open: boolean; id: number } | undefined;
  function update(): void {
    const open = exhibit.status().state !== 'closed';
    if (held?.open === open) return;
    const id = powerSaveBlocker.start(open ? 'prevent-display-sleep' : 'prevent-app-suspension');
    if (held) powerSaveBlocker.stop(held.id);
    if (held && open) wakeDisplays();
    held = { open, id };
  }
  update();
  exhibit.onStatus(update);
}

import { type BrowserWindow, dialog, type MessageBoxOptions } from 'electron';

/** An operator who walks away must not leave a dialog on the wall. */
const PATIENCE_MS = 30_000;

/** Resolves with the button chosen. The first is the harmless one, and is chosen by waiting. */
async function ask(parent: BrowserWindow | undefined, box: MessageBoxOptions): Promise<number> {
  if (!parent) return 0;
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const options = { ...box, title: 'Toki Ante', defaultId: 0, cancelId: 0, signal };
  return (await dialog.showMessageBox(parent, options)).response;
}

export async function confirmRestart(parent: BrowserWindow | undefined): Promise<boolean> {
  const answer = await ask(parent, {
    type: 'question',
    message: 'Start a new run from the beginning?',
    detail: 'The present run is kept, and can be resumed from Earlier runs.',
    buttons: ['Cancel', 'Restart run'],
  });
  return answer === 1;
}

export async function tellFailure(
  parent: BrowserWindow | undefined,
  message: string,
): Promise<void> {
  await ask(parent, { type: 'warning', message, buttons: ['OK'] });
}

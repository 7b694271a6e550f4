import { app } from 'electron';

export function onGpuLost(listener: (reason: string) => void): void {
  app.on('child-process-gone', (_event, { type, reason }) => {
    if (type === 'GPU' && reason !== 'clean-exit') listener(reason);
  });
}

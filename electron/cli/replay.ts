import { startExhibit } from '../exhibit/exhibit.ts';
import { replayStart } from '../exhibit/programme.ts';
import { openDesktopApp } from './desktop-app.ts';
import { dataFolderOf, type GenerationOptions, readerFor } from './options.ts';
import { tell } from './output.ts';
import { serveUntilStopped, withServices } from './session.ts';

export interface ReplayOptions extends GenerationOptions {
  serve?: number;
}

export async function replay(runId: string | undefined, options: ReplayOptions): Promise<void> {
  const { generation = 1, config, serve } = options;
  const reader = await readerFor({ ...options, run: runId ?? options.run });
  await replayStart(reader, generation);
  if (serve === undefined) {
    const flags = [
      '--data',
      dataFolderOf(options),
      '--replay',
      reader.id,
      '--generation',
      String(generation),
    ];
    if (await openDesktopApp(config ? [...flags, '--config', config] : flags)) return;
    tell('There is no desktop app or no display here, so the replay is served to a browser.');
  }
  await withServices({ ...options, builtin: true }, async (services) => {
    const exhibit = await startExhibit({
      ...services,
      serve: serve ?? 0,
      replay: { runId: reader.id, generation },
    });
    await serveUntilStopped(exhibit);
  });
}

import { join } from 'node:path';
import type { CommandResult, ExhibitCommand } from '../../shared/protocol/operator.ts';
import { branchRun, resumeRun } from '../archive/open-run.ts';
import { openReader } from '../archive/reader.ts';
import type { Run } from '../archive/writer.ts';
import type { Repertoire } from './repertoire.ts';
import { runForShow, startRun } from './starting-run.ts';
import type { Studio } from './studio.ts';

export interface Controls {
  studio: Studio;
  repertoire: Repertoire;
  setPaused(paused: boolean): void;
  identify(): void;
}

const done = (message: string): CommandResult => ({ ok: true, message });

async function switchRun(controls: Controls, open: () => Promise<Run>): Promise<void> {
  if (controls.repertoire.run?.isBehind()) {
    throw new Error('This run has generations that are not saved yet. Mend the disk first.');
  }
  await controls.repertoire.playRun(open);
  controls.setPaused(false);
}

async function backToLive(controls: Controls): Promise<void> {
  const { studio, repertoire } = controls;
  if (repertoire.replaying)
    await repertoire.playRun(async () => repertoire.run ?? runForShow(studio));
  controls.setPaused(false);
}

/** A restart goes back to the words that this run began with, which may be the artist's own. */
async function restart({ studio, repertoire }: Controls): Promise<Run> {
  const id = repertoire.run?.id;
  const first = id
    ? await openReader(studio.dataFolder, id)
        .then((reader) => reader.generation(0))
        .catch(() => undefined)
    : undefined;
  return startRun(studio, first?.language);
}

async function exportShown({ studio, repertoire }: Controls): Promise<CommandResult> {
  const { runId, latest } = repertoire.playing.programme;
  if (runId === null)
    throw new Error('This run is not being saved, so there is nothing to export.');
  const { generation } = latest.generation.language;
  const out = join(studio.dataFolder, 'exports', `${runId}-generation-${generation}`);
  const { exportLanguage } = await import('../archive/workshop.ts');
  await exportLanguage({ dataFolder: studio.dataFolder, runId, generation, out });
  return { ...done(`Generation ${generation} was exported to ${out}.`), path: out };
}

async function strike(
  { repertoire }: Controls,
  kind: 'words' | 'turns',
  id: string,
): Promise<void> {
  const { wall, struck } = repertoire.playing;
  if (struck[kind].includes(id)) return;
  if (kind === 'words' && !wall.state.language.words.some((word) => word.id === id)) {
    throw new Error(`There is no word with the id "${id}" on the wall.`);
  }
  await repertoire.strike({ ...struck, [kind]: [...struck[kind], id] });
}

/** Commands that can take minutes and leave the wall alone. The others run one at a time. */
export const isBackground = ({ type }: ExhibitCommand): boolean =>
  type === 'export' || type === 'pull-model';

export async function carryOut(
  controls: Controls,
  command: ExhibitCommand,
): Promise<CommandResult> {
  const { studio, repertoire } = controls;
  switch (command.type) {
    case 'pause':
      controls.setPaused(true);
      return done('The show is paused.');
    case 'resume':
      controls.setPaused(false);
      return done('The show goes on.');
    case 'skip':
      repertoire.playing.programme.skip();
      return done('Skipped to the next step.');
    case 'identify':
      controls.identify();
      return done('Each screen is showing its name.');
    case 'restart':
      await switchRun(controls, () => restart(controls));
      return done('A new run has begun. The old one is kept under Earlier runs.');
    case 'resume-run':
      if (command.runId === repertoire.run?.id) await backToLive(controls);
      else await switchRun(controls, () => resumeRun(studio, command.runId));
      return done('The run goes on from its last generation.');
    case 'branch':
      await switchRun(controls, () => branchRun(studio, command.runId, command.generation));
      return done(`A new run has branched from generation ${command.generation}.`);
    case 'replay':
      await repertoire.replay(command.runId, command.generation);
      controls.setPaused(false);
      return done(`Replaying from generation ${command.generation}.`);
    case 'stop-replay':
      await backToLive(controls);
      return done('The live run is back on the wall.');
    case 'export':
      return exportShown(controls);
    case 'strike-word':
    case 'strike-turn':
      await strike(controls, command.type === 'strike-word' ? 'words' : 'turns', command.id);
      return done('It is off the wall. The archive keeps it.');
    case 'restore': {
      const { words, turns } = repertoire.playing.struck;
      const others = (id: string): boolean => id !== command.id;
      await repertoire.strike({ words: words.filter(others), turns: turns.filter(others) });
      return done('It is back on the wall.');
    }
    case 'pull-model':
      await studio.models.pull(command.reference);
      return done(`${command.reference} is installed.`);
  }
}

#!/usr/bin/env node
import { Command, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { codeOf, messageOf } from '../support/reporting.ts';
import type { InflectOptions, SoundChangeOptions, TranslateOptions } from './linguistics.ts';
import { generationCommand, type GenerationOptions, port, wholeNumber } from './options.ts';
import { ENCODING_OPTION, tell } from './output.ts';
import type { ReplayOptions } from './replay.ts';
import type { ReportOptions } from './reports.ts';
import type { RootsOptions } from './roots.ts';
import type { RunOptions } from './run.ts';
import type { OutOptions } from './take-home.ts';

function modelCommand(name: string): Command {
  return new Command(name)
    .addOption(
      new Option('--builtin', 'use the built-in agents and no model').conflicts([
        'ollama',
        'model',
      ]),
    )
    .option('--ollama <URL>', 'put every agent on this Ollama server')
    .option('--model <NAME>', 'put every agent on this Ollama model')
    .option('--seed <S>', 'the same seed gives the same result with the built-in agents');
}

// Each command loads its own code, so that a quick one does not wait for the engine's.
const commands = [
  modelCommand('run')
    .description('resume the current run, or start one, and evolve it')
    .option('--generations <N>', 'stop after N more; for ever by default', wholeNumber(0))
    .option('--new', 'start a new run and keep the old one')
    .option('--words <FILE>', 'start from this word list (JSON, CSV or TSV)')
    .option(...ENCODING_OPTION)
    .option('--serve <PORT>', 'show the three screens in a browser, at reading pace', port)
    .action(async (options: RunOptions) => (await import('./run.ts')).run(options)),
  generationCommand('show')
    .description('print one generation; 0 is the starting language')
    .option('--json', 'print JSON')
    .action(async (options: GenerationOptions) => (await import('./show.ts')).show(options)),
  generationCommand('translate')
    .description('translate English into the language, or back')
    .argument('<text...>')
    .option('--reverse', 'from the language to English')
    .option('--gloss', 'add an interlinear gloss')
    .addOption(
      new Option('--script <NAME>', 'how to write it')
        .choices(['letters', 'symbols', 'glyphs'])
        .default('letters'),
    )
    .option('--json', 'print JSON')
    .action(async (text: string[], options: TranslateOptions) =>
      (await import('./linguistics.ts')).translateText(text, options),
    ),
  generationCommand('inflect')
    .description('print an inflected form')
    .argument('<word>')
    .argument('[features...]', 'such as PAST or P2')
    .addOption(
      new Option('--language <NAME>', 'a bundled language instead of the run').choices(['fynotek']),
    )
    .action(async (word: string, features: string[], options: InflectOptions) =>
      (await import('./linguistics.ts')).inflect(word, features, options),
    ),
  new Command('sound-change')
    .description('print each word after a file of sound laws')
    .argument('<words...>')
    .requiredOption('--rules <FILE>', 'the laws, one a line')
    .option(...ENCODING_OPTION)
    .action(async (words: string[], options: SoundChangeOptions) =>
      (await import('./linguistics.ts')).soundChange(words, options),
    ),
  generationCommand('font')
    .description('build the font')
    .requiredOption('--out <FILE>', 'a name that ends in .otf or .ttf')
    .action(async (options: OutOptions) => (await import('./take-home.ts')).font(options)),
  generationCommand('export')
    .description('write the fonts, the dictionary, the transcripts and the book')
    .requiredOption('--out <DIR>', 'a new or empty folder, or an earlier export to refresh')
    .action(async (options: OutOptions) => (await import('./take-home.ts')).exportFolder(options)),
  modelCommand('roots')
    .description('print a list of fresh roots for run --words')
    .requiredOption('--count <N>', 'how many', wholeNumber(1, 600))
    .action(async (options: RootsOptions) => (await import('./roots.ts')).roots(options)),
  new Command('runs')
    .description('list the runs')
    .option('--json', 'print JSON')
    .action(async (options: ReportOptions) => (await import('./reports.ts')).runs(options)),
  generationCommand('replay', 'the first')
    .description('play an archived run on the screens, looping, with no model')
    .argument('[run]', 'the same as --run')
    .option('--serve <PORT>', 'play it in a browser', port)
    .action(async (run: string | undefined, options: ReplayOptions) =>
      (await import('./replay.ts')).replay(run, options),
    ),
  new Command('doctor')
    .description('check the displays, disk, settings, keys and models')
    .option('--json', 'print JSON')
    .action(async (options: ReportOptions) => (await import('./reports.ts')).doctor(options)),
];

const program = new Command('toki-ante')
  .description(manifest.description)
  .version(manifest.version)
  .option('--data <DIR>', 'the data folder')
  .option('--config <FILE>', 'the settings file; settings.toml in the data folder by default')
  .configureHelp({ showGlobalOptions: true })
  .hook('preAction', (_, command) => {
    for (const [name, value] of Object.entries(program.opts())) command.setOptionValue(name, value);
  });
for (const command of commands) program.addCommand(command.copyInheritedSettings(program));

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  const missing = codeOf(error) === 'ENOENT' && error instanceof Error && 'path' in error;
  tell(`toki-ante: ${missing ? `${String(error.path)} does not exist.` : messageOf(error)}`);
  process.exitCode = 1;
}

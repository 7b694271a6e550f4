import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import Mustache from 'mustache';
import { packageFolder } from '../../support/paths.ts';
import { codeOf, messageOf, type ProblemReporter } from '../../support/reporting.ts';
import { readTextFile } from '../../support/text-file.ts';
import { clip } from '../clip.ts';

/**
 * The most that each template may come to once filled in, in characters. A prompt is the preamble,
 * a layer, the agenda or the glyph, a transcript and a cue: at most 10,000 in all.
 */
const ALLOWANCES = {
  preamble: 900,
  phonetics: 3600,
  grammar: 3600,
  dictionary: 3600,
  logography: 3600,
  agenda: 1900,
  glyph: 1900,
  turn: 1400,
  scribe: 1700,
  draughtsman: 1700,
  critic: 1700,
  reader: 8000,
  roots: 4000,
} as const;
export type TemplateName = keyof typeof ALLOWANCES;

/** Values are flat, so that a misspelt name can be told from one that is only empty. */
export type View = Readonly<Record<string, string | number | boolean>>;

export interface Templates {
  fill(name: TemplateName, view: View): string;
}

const NAMES = Object.keys(ALLOWANCES) as TemplateName[];
const MAX_FILE_BYTES = 100_000;
const MAX_NESTING = 8;

type Sources = ReadonlyMap<TemplateName, string>;
let defaults: Promise<Sources> | undefined;

async function readDefaults(): Promise<Sources> {
  const read = async (name: TemplateName): Promise<[TemplateName, string]> => [
    name,
    await readFile(join(packageFolder, 'assets/prompts', `${name}.txt`), 'utf8'),
  ];
  return new Map(await Promise.all(NAMES.map(read)));
}

function checkNames(spans: Mustache.TemplateSpans, view: View, depth: number): void {
  if (depth > MAX_NESTING) throw new Error(`Sections are nested more than ${MAX_NESTING} deep`);
  for (const [type, name, , , inner] of spans) {
    if (['name', '&', '#', '^', '>'].includes(type) && !Object.hasOwn(view, name))
      throw new Error(`{{${name}}} is not one of ${Object.keys(view).join(', ')}`);
    if (Array.isArray(inner)) checkNames(inner, view, depth + 1);
  }
}

function render(writer: Mustache.Writer, source: string, view: View): string {
  return writer
    .render(source, view, undefined, { escape: String })
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** Reports a file such as "turns.txt" or "turn.rtf", which would otherwise be passed over in silence. */
async function filesIn(folder: string, problems: ProblemReporter): Promise<string[]> {
  const key = 'prompt:folder';
  let files: string[] = [];
  try {
    files = await readdir(folder);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') {
      const message = `The prompts in ${folder} are not being used. ${messageOf(error)}`;
      problems.raise({ key, message, remedy: 'Check that it is a folder that can be read.' });
      return [];
    }
  }
  const known = NAMES.map((name) => `${name}.txt`);
  const stray = files.find(
    (file) => !known.includes(file.toLowerCase()) && !/^[.~#]|~$/.test(file),
  );
  if (stray === undefined) problems.clear(key);
  else
    problems.raise({
      key,
      message: `${join(folder, stray)} is not being used: no prompt has that name.`,
      remedy: `Move it elsewhere, or save it as plain text named one of ${known.join(', ')}.`,
    });
  return files;
}

/** Reads the artist's templates afresh, so that an edit takes effect in the next generation. */
export async function loadTemplates(folder: string, problems: ProblemReporter): Promise<Templates> {
  const standard = await (defaults ??= readDefaults());
  // The library's own writer would remember every version of every template for ever.
  const writer = new Mustache.Writer();
  const overrides = new Map<TemplateName, string>();
  const files = await filesIn(folder, problems);
  const fileOf = (name: TemplateName): string | undefined =>
    files.find((file) => file.toLowerCase() === `${name}.txt`);
  const pathOf = (name: TemplateName): string => join(folder, fileOf(name) ?? '');

  function refuse(name: TemplateName, error: unknown): void {
    overrides.delete(name);
    problems.raise({
      key: `prompt:${name}`,
      message: `The prompt ${pathOf(name)} is not being used. ${clip(messageOf(error), 300)}`,
      remedy: 'Correct or delete the file. The standard prompt stands in for it meanwhile.',
    });
  }

  function fillOverride(name: TemplateName, source: string, view: View): string {
    if (source.trim() === '') throw new Error('It is empty');
    checkNames(writer.parse(source) as Mustache.TemplateSpans, view, 0);
    const text = render(writer, source, view);
    if (text.length <= ALLOWANCES[name]) problems.clear(`prompt:${name}`);
    else
      problems.raise({
        key: `prompt:${name}`,
        message: `The prompt ${pathOf(name)} comes to more than ${ALLOWANCES[name]} characters, so its end is left out.`,
        remedy: 'Shorten the file.',
      });
    return text;
  }

  await Promise.all(
    NAMES.map(async (name) => {
      try {
        if (fileOf(name)) overrides.set(name, await readTextFile(pathOf(name), MAX_FILE_BYTES));
        else problems.clear(`prompt:${name}`);
      } catch (error) {
        refuse(name, error);
      }
    }),
  );

  return {
    fill(name, view) {
      const override = overrides.get(name);
      try {
        if (override !== undefined)
          return clip(fillOverride(name, override, view), ALLOWANCES[name]);
      } catch (error) {
        refuse(name, error);
      }
      return clip(render(writer, standard.get(name) ?? '', view), ALLOWANCES[name]);
    },
  };
}

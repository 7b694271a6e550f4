import { inflectWord } from '../../shared/language/morphology/inflect-word.ts';
import { applyRules, parseRules } from '../../shared/language/sounds/rules.ts';
import { translate } from '../../shared/language/translation/translate.ts';
import { messageOf } from '../support/reporting.ts';
import { readTextFile } from '../support/text-file.ts';
import { chosenGeneration, type GenerationOptions } from './options.ts';
import { decodingOf, print, printJson, table, tell } from './output.ts';

const MAX_RULES_BYTES = 8 * 1024 * 1024;

export interface TranslateOptions extends GenerationOptions {
  reverse?: boolean;
  gloss?: boolean;
  script: 'letters' | 'symbols' | 'glyphs';
  json?: boolean;
}

export async function translateText(text: string[], options: TranslateOptions): Promise<void> {
  const { language } = await chosenGeneration(options);
  const translation = translate(language, text.join(' '), options);
  if (options.json) {
    printJson(translation);
    return;
  }
  print(translation.text);
  if (options.gloss)
    print(
      table([
        translation.words.map((word) => word.text),
        translation.words.map((word) => word.gloss),
      ]),
    );
  if (translation.rough) tell('Part of this made no sentence, so its words were only looked up.');
  for (const { was, now } of translation.respelt) tell(`${was} is now ${now}.`);
  if (translation.unknown.length > 0) tell(`Unknown: ${translation.unknown.join(', ')}.`);
}

export interface InflectOptions extends GenerationOptions {
  language?: 'fynotek';
}

export async function inflect(
  word: string,
  features: string[],
  options: InflectOptions,
): Promise<void> {
  print(
    inflectWord(options.language ?? (await chosenGeneration(options)).language, word, features),
  );
}

export interface SoundChangeOptions {
  rules: string;
  encoding?: string;
}

export async function soundChange(
  words: string[],
  { rules: path, encoding }: SoundChangeOptions,
): Promise<void> {
  const text = await readTextFile(path, MAX_RULES_BYTES, decodingOf(path, encoding));
  try {
    const rules = parseRules(text);
    print(words.map((word) => applyRules(rules, word)).join('\n'));
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
  }
}

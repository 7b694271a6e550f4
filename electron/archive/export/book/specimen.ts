import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import mustache from 'mustache';
import { paradigms } from '../../../../shared/language/grammar/tables.ts';
import type { Health } from '../../../../shared/language/health.ts';
import type { Layer } from '../../../../shared/language/layers.ts';
import { listOf } from '../../../../shared/language/prose.ts';
import { specify } from '../../../../shared/language/specification.ts';
import { byId, isInherited } from '../../../../shared/language/words/lexicon.ts';
import { packageFolder } from '../../../support/paths.ts';
import { familyOf } from '../../font/typeface.ts';
import { tellingOf } from './passage.ts';
import { plotOf, type Series } from './plot.ts';
import { proseOf } from './prose.ts';
import { compoundsOf, descentsOf, keysOf } from './script.ts';
import { landmarksOf, soundChartsOf } from './sounds.ts';
import { numeral, type Source } from './source.ts';
import { dictionaryOf, finderOf, mostSpoken, signOf } from './words.ts';

const COVER = { columns: 9, rows: 7 };

const asset = (name: string, encoding: BufferEncoding = 'utf8'): Promise<string> =>
  readFile(join(packageFolder, 'assets', name), encoding);

function coverOf({ latest: { language }, redactor }: Source): object {
  const words = redactor.wordsOf(language);
  const wholeRows = Math.min(COVER.rows, Math.floor(words.length / COVER.columns));
  return {
    field: mostSpoken(language, words)
      .slice(0, wholeRows * COVER.columns || words.length)
      .map(signOf),
    // The title of the work, as the language now says it.
    name: ['toki', 'ante'].flatMap((id) => byId(words).get(id) ?? []).map(signOf),
  };
}

function figuresOf({ latest: { language, health, score }, history, redactor }: Source): object {
  const words = redactor.wordsOf(language);
  const counts = {
    ...history.totals,
    ...score,
    words: words.length,
    inherited: words.filter(isInherited).length,
    firstWords: language.origin.wordCount,
    sounds: health.sounds,
    drift: Math.round(health.drift * 100),
  };
  return Object.fromEntries(Object.entries(counts).map(([key, count]) => [key, numeral(count)]));
}

function plotsOf({ history }: Source): object {
  const series = (name: string, valueOf: (health: Health) => number): Series => ({
    name,
    points: history.health.map((each) => ({ generation: each.generation, value: valueOf(each) })),
  });
  const drift = series('How far the first words have moved', (each) => each.drift * 100);
  const changed = series('First words changed or gone', (each) => each.changedShare * 100);
  return {
    drift: plotOf([drift, changed], 190, '%'),
    words: plotOf([series('Living words', (each) => each.words)], 90),
    sounds: plotOf([series('Sounds in use', (each) => each.sounds)], 70),
  };
}

function tablesOf({ latest: { language }, redactor }: Source): object[] {
  const shown = (text: string): string => redactor.text(`\`${text}\``, language).slice(1, -1);
  const cellOf = (cell: string, at: number, cells: readonly string[]): object => {
    // An example, which ends a row, may be followed by its translation.
    const [text = '', english] = at === cells.length - 1 ? cell.split(/ (?=“)/) : [cell];
    return { text: shown(text), english };
  };
  return paradigms(language).map(({ title, columns, rows }, index) => ({
    title: redactor.text(title, language),
    kind: index === 0 ? 'markers' : 'paradigm',
    columns,
    rows: rows.map(([heading, ...cells]) => ({ heading, cells: cells.map(cellOf) })),
  }));
}

/** The book, as one page of HTML that needs no other file. */
export async function specimenOf(source: Source): Promise<string> {
  const { latest, history, redactor } = source;
  const { language } = latest;
  const prose = (layer: Layer, ...omitted: string[]): string =>
    proseOf(redactor.text(specify(language, layer), language), omitted);
  const view = {
    generation: numeral(language.generation),
    hasEvolved: language.generation > 0,
    origin: language.origin.name,
    date: new Date(latest.finishedAt).toLocaleDateString('en-GB', { dateStyle: 'long' }),
    voices: listOf(
      [...history.models].map((model) => (model === 'built-in' ? 'the built-in agents' : model)),
    ),
    family: familyOf(language),
    cover: coverOf(source),
    figures: figuresOf(source),
    today: tellingOf(language, redactor),
    tellings: history.stages.map((stage) => tellingOf(stage, redactor)),
    plots: plotsOf(source),
    soundCharts: soundChartsOf(language, history.stages[0] ?? language),
    landmarks: landmarksOf(source),
    tables: tablesOf(source),
    keys: keysOf(language),
    compounds: compoundsOf(source),
    descents: descentsOf(source),
    chart: redactor.wordsOf(language).map(signOf),
    dictionary: dictionaryOf(source),
    finder: finderOf(source),
    prose: {
      phonetics: prose('phonetics', 'Sounds', 'The latest laws'),
      grammar: prose('grammar', 'Markers', 'Example'),
      dictionary: prose('dictionary', 'The newest', 'The most spoken'),
      logography: prose('logography'),
    },
    style: await asset('book/specimen.css'),
    roman: await asset('fonts/toki-ante-book.ttf', 'base64'),
    italic: await asset('fonts/toki-ante-book-italic.ttf', 'base64'),
  };
  const plot = await asset('book/plot.mustache');
  return mustache.render(await asset('book/specimen.mustache'), view, { plot });
}

import papaparse from 'papaparse';
import type { Language } from '../../../shared/language/language.ts';
import { ipa, spell, spellSound } from '../../../shared/language/sounds/spelling.ts';
import { symbolsOf } from '../../../shared/language/translation/symbols.ts';
import type { Word } from '../../../shared/language/word.ts';
import { syllableOf } from '../../../shared/script/root-glyph.ts';
import { glyphToSvg } from '../../../shared/script/svg.ts';
import { hexOf } from '../font/typeface.ts';
import type { Write } from './destination.ts';
import type { Redactor } from './redactor.ts';

/** Without it, Excel reads UTF-8 as a legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** What a spreadsheet would take for the start of a formula. */
const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The glyph map, each glyph as SVG, and the dictionary as JSON and CSV. */
export async function writeLexicon(
  language: Language,
  redactor: Redactor,
  write: Write,
): Promise<void> {
  const words = redactor.wordsOf(language);
  // A symbol is unique and in lower-case ASCII, so it is a safe name on any file system.
  const symbolOf = ({ id }: Word): string => symbolsOf(language.words).get(id) ?? id;
  const fileOf = (word: Word): string => `glyphs/${symbolOf(word)}.svg`;
  const unicodeOf = ({ codePoint }: Word): string => `U+${hexOf(codePoint)}`;

  for (const word of words) await write(fileOf(word), `${glyphToSvg(word.glyph)}\n`);

  const map = words.map((word) => {
    const { onset, vowel, coda } = syllableOf(word.form);
    return {
      word: spell(word.form),
      class: word.class,
      onset: spellSound(onset),
      vowel: spellSound(vowel),
      coda: spellSound(coda),
      symbol: symbolOf(word),
      codePoint: word.codePoint,
      unicode: unicodeOf(word),
      svg: fileOf(word),
    };
  });
  await write('glyph_map.json', json(map));

  const entries = words.map((word) => ({
    id: word.id,
    word: spell(word.form),
    ipa: ipa(word.form),
    class: word.class,
    gloss: word.glosses[0],
    definition: redactor.text(word.definition, language),
    symbol: symbolOf(word),
    codePoint: word.codePoint,
    parts: word.parts.filter((id) => redactor.shows(id)),
    ancestry: word.lineage.map(({ generation, spelling, gloss, cause }) => ({
      generation,
      word: spelling,
      gloss,
      cause: redactor.text(cause, language),
    })),
  }));
  await write('dictionary.json', json(entries));

  const rows = entries.map(({ id, parts, ancestry, codePoint, ...entry }) => ({
    ...entry,
    unicode: `U+${hexOf(codePoint)}`,
    since: ancestry[0]?.generation,
    ancestry: ancestry
      .filter((stage, at) => stage.word !== ancestry[at - 1]?.word)
      .map((stage) => stage.word)
      .join(' → '),
  }));
  // Every cell is quoted, so a spreadsheet that splits on semicolons cannot start a new one.
  const table = papaparse.unparse(rows, { quotes: true, escapeFormulae: FORMULA });
  await write('dictionary.csv', `${BYTE_ORDER_MARK}${table}\r\n`);
}

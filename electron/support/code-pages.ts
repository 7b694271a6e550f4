import { analyse } from 'chardet';
import iconv from 'iconv-lite';

/** What Excel writes on Windows, on an older Mac and as "CSV (MS-DOS)", likeliest first. */
const WESTERN = ['windows-1252', 'macintosh', 'cp850'];

export function decodeCodePage(bytes: Buffer, encoding: string): string {
  const known: boolean = iconv.encodingExists(encoding);
  if (!known) throw new Error(`"${encoding}" is not a known encoding. Try windows-1252.`);
  return iconv.decode(bytes, encoding);
}

/** Counts what real text seldom has: rare signs, and quotes or capitals inside a word. */
function oddities(text: string): number {
  return (
    text.match(/[^\p{ASCII}À-ÖØ-öø-ÿŒœ‘’“”–—…€£°«»\u00A0]|\p{L}[‘“”…]\p{L}|\p{Ll}[À-Þ]/gu)
      ?.length ?? 0
  );
}

/** A detector needs more text than a few accents give it, so it decides other alphabets only. */
export function guessCodePage(bytes: Buffer): string {
  if (/[\x80-\xFF]{4}/.test(bytes.toString('latin1'))) {
    const detected = analyse(bytes).find(
      ({ name }) =>
        !/^(UTF|ISO-8859-[129]$|windows-125[024])/.test(name) && iconv.encodingExists(name),
    );
    if (detected) return detected.name;
  }
  const odd = (encoding: string): number => oddities(iconv.decode(bytes, encoding));
  return WESTERN.reduce((best, encoding) => (odd(encoding) < odd(best) ? encoding : best));
}

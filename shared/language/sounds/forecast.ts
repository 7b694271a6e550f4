import type { Idea, Shift } from './idea.ts';
import { characterOf } from './likeness.ts';
import type { Phonology } from './phonology.ts';
import { type Run, soundsOf } from './shape.ts';

/** The encoded words that an idea would reach, before and after. */
export interface Forecast {
  gone: string[];
  come: string[];
  /** The shifts that found something to change. */
  shifts: Shift[];
}

const encodeRun = (run: Run): string => soundsOf(run).map(characterOf).join('');

/**
 * Runs an idea over the whole lexicon as one regular expression. That is many times quicker than
 * the applier, and near enough for ranking: it differs only where a change feeds the next match.
 */
export function forecaster(
  { vowels, consonants }: Phonology,
  words: readonly string[],
): (idea: Idea) => Forecast {
  const text = `#${words.join('#')}#`;
  const [vowel, consonant] = [vowels, consonants].map((all) => `[${encodeRun(all.join(' '))}]`);
  const named: Record<string, string | undefined> = { V: vowel, C: consonant, '#': '#' };
  const patternOf = (side: string): string =>
    side
      .replace(/[^ [\]()]+/g, (name) => named[name] ?? characterOf(name))
      .replace(/\((.*?)\)/g, '$1?')
      .replaceAll(' ', '');

  return ({ shifts, place }) => {
    const results = new Map(shifts.map(([from, to]) => [encodeRun(from), encodeRun(to)]));
    const [before = '', after = ''] = place.split('_').map(patternOf);
    const target = `(?:${[...results.keys()].join('|')})`;
    // Looking behind from the end of the match lets the search begin with the target.
    const pattern = new RegExp(`${target}(?<=${before}${target})(?=${after})`, 'g');
    const found = new Set<string>();
    const shifted = text.replace(pattern, (run) => {
      found.add(run);
      return results.get(run) ?? run;
    });
    const active = shifts.filter(([from]) => found.has(encodeRun(from)));
    const forecast: Forecast = { gone: [], come: [], shifts: active };
    if (shifted === text) return forecast;
    let start = 1;
    for (const word of words) {
      const end = shifted.indexOf('#', start);
      if (end - start !== word.length || !shifted.startsWith(word, start)) {
        forecast.gone.push(word);
        forecast.come.push(shifted.slice(start, end));
      }
      start = end + 1;
    }
    return forecast;
  };
}

import { hear, type Heard, hearSign } from '../grammar/hear.ts';
import { lexiconOf, type Speech } from '../grammar/lexicon.ts';
import { gap } from '../grammar/meaning.ts';
import type { Said } from '../grammar/render.ts';
import { inflectSign } from '../morphology/signs.ts';
import { symbolsOf } from './symbols.ts';

export type Script = 'letters' | 'symbols' | 'glyphs';

const SIGN = /lg_[a-z]+_[a-z]+\d*|\p{Co}/u;
const PART = String.raw`(?:\[[^\][]*\]|\p{Co}|[\p{L}\p{M}\p{N}_·]+(?:'\p{L}+)*)`;
const WORD = new RegExp(String.raw`${PART}(?:-${PART})*|[&%\p{Sc}\p{So}]`, 'gu');

export const hasSigns = (text: string): boolean => SIGN.test(text);

/** A word in one of the three scripts. A sign has its inflections spelt out around it. */
export function written(speech: Speech, { id, text, marking }: Said, script: Script): string {
  const word = lexiconOf(speech.words).withId(id);
  if (!word || script === 'letters') return text;
  const symbol = symbolsOf(speech.words).get(id) ?? text;
  const sign = script === 'glyphs' ? String.fromCodePoint(word.codePoint) : symbol;
  return inflectSign(speech.grammar.morphology, sign, marking);
}

/** The words of a sentence in any mixture of scripts. Glyphs need no spaces between them. */
export function writtenWords(sentence: string): string[] {
  const words = sentence.replace(/[‘’ʼ]/g, "'").match(WORD) ?? [];
  return words.flatMap((word) => (hasSigns(word) || word.includes('[') ? [word] : word.split('-')));
}

function readingsOf(speech: Speech, text: string): Heard[] {
  const sign = SIGN.exec(text)?.[0];
  // A keyboard has no letter for the glottal stop.
  if (!sign || text.includes('['))
    return hear(
      speech,
      text.replace(/^[^[]*$/, (all) => all.replaceAll("'", 'ʻ')),
    );
  const symbols = symbolsOf(speech.words);
  const word = speech.words.find(
    ({ id, codePoint }) => symbols.get(id) === sign || codePoint === sign.codePointAt(0),
  );
  return word ? hearSign(speech, text, sign, word.id) : [];
}

/** All that a written word might be, or else a gap. */
export function heardAs(speech: Speech, text: string): Heard[] {
  const readings = readingsOf(speech, text);
  return readings.length > 0 ? readings : [{ id: gap(text.replace(/[[\]]/g, '')), marking: [] }];
}

export function isSameWord(a: Heard, b: Heard): boolean {
  return a.id === b.id && a.marking.join() === b.marking.join();
}

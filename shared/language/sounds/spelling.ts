import { memo } from '../memo.ts';
import type { Form } from '../word.ts';
import { isVowel, SOUNDS } from './features.ts';
import { syllablesOf } from './shape.ts';

/** Every other sound is spelt as in the IPA, so no letter means one thing here and another there. */
const SPELT_OTHERWISE: Readonly<Record<string, string>> = {
  ʔ: 'ʻ',
  tʃ: 'ch',
  dʒ: 'dj',
  θ: 'th',
  ð: 'dh',
  ʃ: 'sh',
  ʒ: 'zh',
  ɣ: 'gh',
  ɲ: 'ñ',
  ø: 'ö',
  æ: 'ä',
  ə: 'ë',
  ɨ: 'ï',
  ʉ: 'ü',
  ɛ: 'è',
  ɔ: 'ò',
};

/** Parts two letters that would otherwise be read as one sound: s·h is not sh. */
export const SEPARATOR = '·';

export function spellSound(sound: string): string {
  return SPELT_OTHERWISE[sound] ?? sound;
}

const SOUND_BY_LETTERS = new Map(SOUNDS.map((sound) => [spellSound(sound), sound]));

/** Every character that a spelling or an IPA form can hold. */
export const LETTERS: string = [
  ...new Set([...SOUNDS, ...SOUND_BY_LETTERS.keys(), SEPARATOR, 'ˈ.ː'].join('')),
].join('');

export const spell = memo((form: Form): string => {
  let text = '';
  let previous = '';
  for (const letters of form.map(spellSound)) {
    const runsTogether =
      previous.length === 1 && SOUND_BY_LETTERS.has(previous + letters.charAt(0));
    text += runsTogether ? SEPARATOR + letters : letters;
    previous = letters;
  }
  return text;
});

/** The sounds of a spelling, or null if it is empty or has a letter that spells none. */
export function readSpelling(text: string): Form | null {
  const form: string[] = [];
  for (const piece of text.normalize('NFC').toLowerCase().split(SEPARATOR)) {
    for (let at = 0; at < piece.length;) {
      const two = piece.slice(at, at + 2);
      const letters = SOUND_BY_LETTERS.has(two) ? two : piece.charAt(at);
      const sound = SOUND_BY_LETTERS.get(letters);
      if (sound === undefined) return null;
      form.push(sound);
      at += letters.length;
    }
  }
  return form.length > 0 ? form : null;
}

/** Letters of the IPA and of other alphabets, by the nearest spelling of ours. */
const FOREIGN: Readonly<Record<string, string>> = {
  ...SPELT_OTHERWISE,
  ...{ ʧ: 'ch', č: 'ch', ʤ: 'dj', ǰ: 'dj', š: 'sh', ž: 'zh', þ: 'th', ʦ: 'ts', ß: 'ss', ł: 'l' },
  ...{ ɡ: 'g', ɸ: 'f', β: 'v', ʋ: 'v', χ: 'x', ɾ: 'r', ɹ: 'r', ʁ: 'r', ɕ: 'sh', ʑ: 'zh', đ: 'd' },
  ...{ ɑ: 'a', ɐ: 'a', ɪ: 'i', ı: 'ï', ʊ: 'u', ɯ: 'ï', œ: 'ö', ʌ: 'ë', "'": 'ʻ', '’': 'ʻ' },
  ...{ ā: 'aa', ē: 'ee', ī: 'ii', ō: 'oo', ū: 'uu' },
};

/** Reads what a person or a model wrote: spelling, IPA or a mixture, with stray accents dropped. */
export function readLoosely(text: string): Form | null {
  const respelt = text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ˈˌ]|\u0361|\u035c/gu, '')
    .replace(/(.)ː/gu, '$1$1')
    .replace(/tʃ|dʒ|./gu, (letter) => {
      if (SOUND_BY_LETTERS.has(letter)) return letter;
      return FOREIGN[letter] ?? letter.normalize('NFD').replace(/\p{M}/gu, '');
    });
  return readSpelling(respelt);
}

/** With syllable breaks, long vowels and the stress, which falls on the first syllable. */
export function ipa(form: Form): string {
  const syllables = syllablesOf(form).map((sounds) =>
    sounds.map((sound, at) => (isVowel(sound) && sound === sounds[at - 1] ? 'ː' : sound)).join(''),
  );
  return (syllables.length > 1 ? 'ˈ' : '') + syllables.join('.');
}

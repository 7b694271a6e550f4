import { isVowel } from '../sounds/features.ts';
import type { Form } from '../word.ts';

/** The least noticeable first. */
const QUIET_SOUNDS = ['j', 'w', 'n', 'h', 'ʔ', 'l', 'r', 'ə', 'e', 'a', 'i', 'u', 'o'];

/** The sounds that speakers of these words slip in at a seam: two consonants, two vowels, or a pair. */
export function linksFor(forms: readonly Form[]): Form[] {
  const used = new Set<string>();
  for (const form of forms) for (const sound of form) used.add(sound);
  const ranked = [...new Set([...QUIET_SOUNDS.filter((sound) => used.has(sound)), ...used])];
  const consonants = ranked.filter((sound) => !isVowel(sound)).slice(0, 2);
  const vowels = ranked.filter(isVowel).slice(0, 2);
  // Only both together can part a consonant from a vowel that may not follow it.
  const pairs = vowels.slice(0, 1).flatMap((vowel) => consonants.map((each) => [vowel, each]));
  return [...[...consonants, ...vowels].map((sound) => [sound]), ...pairs];
}

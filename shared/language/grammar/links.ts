import { isVowel } from '../sounds/features.ts';
import type { Form } from '../word.ts';

/** The least noticeable first. */
const QUIET_SOUNDS = ['j', 'w', 'n', 'h', 'ʔ', 'l', 'r', 'ə', 'e', 'a', 'i', 'u', 'o'];

/** The sounds that speakers of these words slip in at a seam: two consonants and two vowels. */
export function linksFor(forms: readonly Form[]): Form[] {
  const used = new Set<string>();
  for (const form of forms) for (const sound of form) used.add(sound);
  const ranked = [...new Set([...QUIET_SOUNDS.filter((sound) => used.has(sound)), ...used])];
  const consonants = ranked.filter((sound) => !isVowel(sound)).slice(0, 2);
  return [...consonants, ...ranked.filter(isVowel).slice(0, 2)].map((sound) => [sound]);
}

/** A kind of change that real languages undergo. */
export interface Process {
  name: string;
  /** Why tongues do it, as a clause to follow "because". */
  motive: string;
  /** What becomes what: "p>b, t>d", "a i>e", "h>" for a loss, ">e" for an insertion. */
  shifts: string;
  /** Whether the shifts tend to happen together, as one law. */
  together?: true;
  /**
   * Where it may happen; "_" is everywhere and "=" the sound that changes. V is a vowel, C a consonant, I a front vowel, U a
   * rounded vowel, N a nasal, T a voiceless stop, B a lip sound, J a hushing or palatal sound,
   * and Z a consonant that the language likes at the end of a word.
   */
  places: readonly string[];
}

export const INITIAL = '# _ V';
export const BETWEEN_VOWELS = 'V _ V';
export const STRESSED = '# (C) (C) _';
export const UNSTRESSED = 'V C (C) _';
export const FINAL_VOWEL = 'V C (C) _ #';

/** A kind of change that real languages undergo. */
export interface Process {
  name: string;
  /** Why tongues do it, as a clause to follow "because". */
  motive: string;
  /** A language that has done the like, as such a clause. */
  precedent?: string;
  /** Attested, but seldom as a regular law. */
  rare?: true;
  /** Each sound takes the place of the next, so a part of it would be some other process. */
  chain?: true;
  /**
   * "shifts / places", with "|" between alternatives on either side. Shifts joined by commas go
   * together: "p>b, t>d". "h>" is a loss and ">e" an insertion. In a place, V is a vowel and C a
   * consonant; the other capitals are the classes of `natural-laws.ts`.
   */
  laws: readonly string[];
}

/** The stress is on the first syllable. */
export const STRESSED = '# (C) (C) _';
export const STRESSED_OPEN = `${STRESSED} C V`;
export const AFTER_STRESS = '# (C) (C) V _ V';
export const UNSTRESSED = 'V C (C) _';
export const AFTER_UNSTRESSED = 'V C (C) V _ V';
export const MIDDLE_VOWEL = 'V C (C) _ C (C) V';
export const FINAL_VOWEL = 'V C (C) _ #';
export const INSIDE = `V _ V | A _ V | I _ V | ${AFTER_UNSTRESSED}`;

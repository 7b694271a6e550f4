import type { Phrasings } from '../pen.ts';

/**
 * The facts that a phrasing may use are those of `optionFacts`, with `{other}` for the partner's
 * name and `{why}` for a reason. `{summary}` may begin with the name of a sound, so it never
 * begins a sentence.
 */
interface Voice {
  /** Gives a reason: a reformer's for the change, a keeper's against it. */
  argue: Phrasings;
  /** Shows what the change would do. */
  show: Phrasings;
  /** For when all is settled. */
  muse: Phrasings;
  /** What this agent is after, for the scribe's note. Each follows the agent's name. */
  aim: Phrasings;
}

export interface Reformer extends Voice {
  propose: Phrasings;
  /** Asks for the keeper's consent. */
  urge: Phrasings;
}

export interface Keeper extends Voice {
  /** A first reaction. */
  bristle: Phrasings;
  concede: Phrasings;
  hold: Phrasings;
}

import type { Phrasings } from '../pen.ts';

/**
 * A phrasing may use the facts of `optionFacts` and `precedents`, with `{other}` for the partner's
 * name and `{why}` for a reason. `{summary}` may begin with the name of a sound, so it never
 * begins a sentence.
 */
interface Voice {
  /** Gives a reason, of any kind: a reformer's for the change, a keeper's against it. */
  argue: Phrasings;
  /** Shows what the change would do. */
  show: Phrasings;
  /** Something said in the language itself. */
  motto: Phrasings;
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

/** What follows one kind of objection. It may also use the facts of the `Objection`. */
export interface Exchange {
  /** The reformer's. */
  answer: Phrasings;
  /** The keeper's, who is satisfied by any of those answers. */
  granted: Phrasings;
  /** The keeper's, who is not. */
  denied: Phrasings;
}

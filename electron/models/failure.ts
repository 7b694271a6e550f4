/** A model that is up, and said something that cannot be used. */
const POOR_REPLIES = ['blank', 'cut-off', 'looping', 'refused'] as const;
export type PoorReply = (typeof POOR_REPLIES)[number];

export type FailureKind =
  | PoorReply
  | 'unreachable'
  | 'broken'
  | 'busy'
  | 'slow'
  | 'rejected'
  | 'misconfigured'
  | 'no-key'
  | 'bad-key'
  | 'no-credit'
  | 'quota'
  | 'budget'
  | 'missing'
  | 'none-suitable';

interface Particulars {
  /** Milliseconds that the provider asked us to wait. */
  retryAfter?: number;
  /** The models that the provider does have. */
  installed?: readonly string[];
}

/** Every way a request can go wrong, in terms that do not depend on the provider. */
export class ModelFailure extends Error {
  readonly kind: FailureKind;
  readonly particulars: Particulars;

  constructor(kind: FailureKind, detail: string, particulars: Particulars = {}) {
    super(detail);
    this.kind = kind;
    this.particulars = particulars;
  }
}

/** A whole reply that does not fit its schema. The message is written for the model to read. */
export class InvalidReply extends Error {}

export function isPoorReply(kind: FailureKind): kind is PoorReply {
  return POOR_REPLIES.some((poor) => poor === kind);
}

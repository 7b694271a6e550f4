/** Turned away with an HTTP error. Each fake words these as its provider does. */
export const REFUSALS = [
  'bad-key',
  'no-credit',
  'retired',
  'rate-limit',
  'daily-quota',
  'overloaded',
  'server-error',
] as const;
export type Refusal = (typeof REFUSALS)[number];

/** How a stream can end. The last two leave the connection open, or tear it down. */
export type Ending =
  | 'stop'
  | 'length'
  | 'refusal'
  | 'unknown-reason'
  | 'stream-error'
  | 'unfinished'
  | 'stall'
  | 'reset';

export interface Performance {
  text: string;
  /** Sent apart from the text, in the provider's own field. */
  thought?: string;
  ending: Ending;
}

const THOUGHT = 'Okay, the user wants a reply. Let me think about {"what": "to say"} before I do.';
const half = (text: string): string => text.slice(0, Math.ceil(text.length / 2));

/** What becomes of a good reply under each fault that strikes after the headers. */
export const SPOILERS = {
  'cut-off': (text) => ({ text: half(text), ending: 'length' }),
  'lost-in-thought': () => ({ text: '', thought: THOUGHT, ending: 'length' }),
  refusal: () => ({ text: '', ending: 'refusal' }),
  'polite-refusal': () => ({ text: "I'm sorry, but I can't assist with that.", ending: 'stop' }),
  blank: () => ({ text: ' '.repeat(30), ending: 'stop' }),
  whitespace: (text) => ({ text: half(text) + ' \n\t'.repeat(120), ending: 'stall' }),
  loop: (text) => ({ text: half(text) + 'and so it goes round '.repeat(20), ending: 'stall' }),
  runaway: (text) => ({ text: half(text) + '\n'.repeat(31), ending: 'unfinished' }),
  'unknown-reason': (text) => ({ text, ending: 'unknown-reason' }),
  'stream-error': (text) => ({ text: half(text), ending: 'stream-error' }),
  unfinished: (text) => ({ text: half(text), ending: 'unfinished' }),
  stall: (text) => ({ text: half(text), ending: 'stall' }),
  reset: (text) => ({ text: half(text), ending: 'reset' }),
  malformed: (text) => ({ text: `{"${half(text)}`, ending: 'stop' }),
  thinking: (text) => ({ text, thought: THOUGHT, ending: 'stop' }),
  'tagged-thinking': (text) => ({ text: `<think>${THOUGHT}</think>\n${text}`, ending: 'stop' }),
  'untagged-thinking': (text) => ({ text: `${THOUGHT}\n</think>\n\n${text}`, ending: 'stop' }),
} satisfies Record<string, (text: string) => Performance>;

/** "hang" sends no headers, "keep-alive" sends filler for ever, and "proxy-page" is HTML. */
export type Fault = Refusal | keyof typeof SPOILERS | 'hang' | 'keep-alive' | 'proxy-page';

export const FAULTS: readonly Fault[] = [
  ...REFUSALS,
  ...(Object.keys(SPOILERS) as (keyof typeof SPOILERS)[]),
  'hang',
  'keep-alive',
  'proxy-page',
];

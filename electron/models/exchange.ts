import { ModelFailure } from './failure.ts';
import type { Call, Piece } from './providers/adapter.ts';
import { KINDS, type Target } from './providers/catalogue.ts';
import { asFailure } from './providers/http-failure.ts';
import { endsInLoop } from './replies/loops.ts';
import { type Patience, startDeadline } from './resilience/deadline.ts';
import type { Ledger } from './resilience/ledger.ts';

const LONGEST_REPLY = 100_000;
const LOOP_CHECK_EVERY = 40;
/** Ollama hangs up, with no error and no ending, once a token has come this many times running. */
const SERVER_REPEAT_LIMIT = 30;
/** For a provider that did not say how many it used. On the high side, as a budget should be. */
const CHARACTERS_PER_TOKEN = 3;

/** A local server may have to read a large model from disk before its first token. */
function patienceOf({ kind, limits }: Target): Patience {
  const { hosted } = KINDS[kind];
  return {
    first: limits.first_token_seconds ?? (hosted ? 60 : 180),
    silence: limits.silence_seconds ?? 30,
    total: limits.total_seconds ?? (hosted ? 180 : 420),
  };
}

const looping = (): ModelFailure => new ModelFailure('looping', 'the reply went round in circles');

/**
 * One request over the wire, within the provider's limits and our deadlines. Yields what it hears,
 * then throws a ModelFailure unless the reply ended normally. Leaves no connection open.
 */
export async function* exchange(
  target: Target,
  call: Call,
  ledger: Ledger,
): AsyncIterable<Extract<Piece, { text: string }>> {
  await ledger.admit(target, call.signal);
  const adapter = await KINDS[target.kind].load();
  const deadline = startDeadline(patienceOf(target), call.signal);
  let heard = '';
  let checked = 0;
  let tokens: number | undefined;
  let finish: Extract<Piece, { type: 'finish' }> | undefined;
  try {
    for await (const piece of adapter.chat(target, { ...call, signal: deadline.signal })) {
      if (piece.type === 'usage') tokens = piece.tokens;
      else if (piece.type === 'finish') finish ??= piece;
      else if (piece.type === 'speaker') yield piece;
      else {
        deadline.progressed();
        heard += piece.text;
        if (heard.length - checked >= LOOP_CHECK_EVERY) {
          checked = heard.length;
          if (heard.length > LONGEST_REPLY || endsInLoop(heard)) throw looping();
        }
        yield piece;
      }
    }
    // The openai SDK ends an aborted stream as if nothing had happened.
    deadline.signal.throwIfAborted();
  } catch (error) {
    call.signal.throwIfAborted();
    const failure = asFailure(deadline.signal.aborted ? deadline.signal.reason : error);
    throw failure.kind === 'broken' && endsInLoop(heard, SERVER_REPEAT_LIMIT) ? looping() : failure;
  } finally {
    deadline.end();
    const asked = call.messages.reduce((sum, { content }) => sum + content.length, 0);
    if (heard !== '') tokens ??= Math.ceil((asked + heard.length) / CHARACTERS_PER_TOKEN);
    if (tokens) ledger.spend(target.provider, tokens);
  }
  if (!finish) throw new ModelFailure('broken', 'the reply broke off with no ending');
  if (finish.ending !== 'stop')
    throw new ModelFailure(finish.ending, `the reply ended with "${finish.reason}"`);
}

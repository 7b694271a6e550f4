import { detailOf, explain } from './explain.ts';
import { AUTO, type Target } from './providers/catalogue.ts';
import { asFailure } from './providers/http-failure.ts';
import { startDeadline } from './resilience/deadline.ts';

/** In seconds. Ollama says nothing while it checks the digest of a large file. */
const PATIENCE = { first: 60, silence: 280 };

/** Has Ollama download a model. Progress runs from 0 to 1 and never goes back. */
export async function pull(
  target: Target,
  cancel: AbortSignal,
  onProgress: (share: number) => void,
): Promise<void> {
  if (target.fault?.kind === 'misconfigured') throw new Error(target.fault.message);
  if (target.kind !== 'ollama' || target.model === AUTO)
    throw new Error(
      `Only a named Ollama model can be pulled, and "${target.reference}" is not one.`,
    );
  const { pullModel } = await import('./providers/ollama-library.ts');
  const deadline = startDeadline(PATIENCE, cancel);
  let percent = 0;
  try {
    for await (const share of pullModel(target, target.model, deadline.signal)) {
      deadline.progressed();
      const reached = Math.min(99, Math.floor(share * 100));
      if (reached > percent) onProgress((percent = reached) / 100);
    }
    onProgress(1);
  } catch (error) {
    const failure = asFailure(deadline.signal.aborted ? deadline.signal.reason : error);
    let reason = `${detailOf(failure, target)}.`;
    if (failure.kind === 'unreachable') reason = explain(failure, target, target.model).message;
    if (/file does not exist/.test(reason)) reason = 'Ollama’s library has no model of that name.';
    throw new Error(`"${target.model}" could not be pulled: ${reason}`, { cause: error });
  } finally {
    deadline.end();
  }
}

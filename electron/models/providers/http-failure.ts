import { codeOf, messageOf } from '../../support/reporting.ts';
import { type FailureKind, ModelFailure } from '../failure.ts';

const MONEY = /insufficient_quota|credit.balance|spend.limit|usage.limit|insufficient.balance/i;
const KEY = /api.key.(not.valid|invalid|expired)|(invalid|incorrect).api.key/i;
// Ollama says that a model "is required" when its name has a space or another stray character.
const NO_SUCH_MODEL =
  /model_not_found|model.not.exist|model is required|decommissioned|does not support chat/i;
const NO_CONNECTION = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UNREACH|EHOSTDOWN|CONNECT_TIMEOUT|CERT/;

function kindOf(status: number, said: string): FailureKind {
  if (status === 402 || MONEY.test(said)) return 'no-credit';
  if (status === 401 || status === 403 || KEY.test(said)) return 'bad-key';
  if (status === 404 || status === 410 || NO_SUCH_MODEL.test(said)) return 'missing';
  if ([408, 409, 429, 503, 529].includes(status)) return 'busy';
  return status >= 500 ? 'broken' : 'rejected';
}

/** Retry-After is a number of seconds or a date. A date is compared with the server's own clock. */
function delayOf(headers: Headers | undefined): number | undefined {
  const after = headers?.get('retry-after') ?? '';
  const delay = [
    parseFloat(headers?.get('retry-after-ms') ?? ''),
    /^[\d.]+$/.test(after) ? Number(after) * 1000 : NaN,
    Date.parse(after) - Date.parse(headers?.get('date') ?? ''),
  ].find(Number.isFinite);
  return delay === undefined ? undefined : Math.max(0, delay);
}

/** `said` is all that the provider gave by way of a reason: its message and its codes. */
export function httpFailure(status: number, said: string, headers?: Headers): ModelFailure {
  const detail = /<html|<!doctype/i.test(said) ? 'a web page came back' : said;
  return new ModelFailure(kindOf(status, said), `${detail} (HTTP ${status})`, {
    retryAfter: delayOf(headers),
  });
}

/** For whatever else an SDK throws. Node's fetch hides the real reason among the causes. */
export function asFailure(error: unknown): ModelFailure {
  if (error instanceof ModelFailure) return error;
  let root = error;
  for (let depth = 0; depth < 4 && root instanceof Error && root.cause; depth++) root = root.cause;
  const detail = messageOf(root) || (codeOf(root) ?? 'no reason was given');
  if (NO_CONNECTION.test(codeOf(root) ?? '') || /fetch failed|bad port/.test(detail))
    return new ModelFailure('unreachable', detail);
  // Node gives up by itself after five minutes with no headers or no bytes.
  if (/^UND_ERR_(HEADERS|BODY)_TIMEOUT$/.test(codeOf(root) ?? ''))
    return new ModelFailure('slow', 'nothing came for 300 seconds');
  if (/token repeat limit/.test(detail)) return new ModelFailure('looping', detail);
  return new ModelFailure(MONEY.test(detail) ? 'no-credit' : 'broken', detail);
}

import type { Problem } from '../../shared/protocol/operator.ts';
import { normaliseOllamaAddress } from '../support/ollama-address.ts';
import type { ModelFailure } from './failure.ts';
import { AUTO, KINDS, type Target } from './providers/catalogue.ts';

const LONGEST_DETAIL = 200;
const MODELS_LISTED = 30;

const USUAL_OLLAMA = normaliseOllamaAddress('');
const ANOTHER_MODEL = 'If this goes on, name another model in the settings.';

/** A provider's own words, made safe to show: short, on one line, and with no key in them. */
export function detailOf(failure: Error, { key }: Target): string {
  const said = key ? failure.message.replaceAll(key, '[key]') : failure.message;
  const line = said.replace(/\S*\*{4}\S*/g, '[key]').replace(/[\s\p{Cc}]+/gu, ' ');
  return line.length > LONGEST_DETAIL ? `${line.slice(0, LONGEST_DETAIL)}…` : line;
}

function listOf(installed: readonly string[] | undefined): string {
  if (!installed) return '';
  if (installed.length === 0) return '; it has no models at all';
  const more = installed.length > MODELS_LISTED ? ' and more' : '';
  return `; it has ${installed.slice(0, MODELS_LISTED).join(', ')}${more}`;
}

function wordsFor(failure: ModelFailure, target: Target, model: string): [string, string] {
  const { kind, provider, address, limits } = target;
  const { label, hosted } = KINDS[kind];
  const where = hosted || address === USUAL_OLLAMA ? '' : ` at ${address}`;
  const who = label + where;
  const detail = detailOf(failure, target);
  const installed = listOf(failure.particulars.installed);
  switch (failure.kind) {
    case 'misconfigured':
      return [detail, 'Correct it in the settings. A model is written as "provider:model".'];
    case 'no-key':
      return [
        `${who} needs a key, and none is set.`,
        `Enter a key for "${provider}" in the operator window.`,
      ];
    case 'bad-key':
      return [
        `${who} does not accept the key.`,
        `Enter a new key for "${provider}" in the operator window.`,
      ];
    case 'no-credit':
      return [
        `The account with ${who} is out of credit, or has reached its spending limit.`,
        'Add credit or raise the limit on the provider’s website.',
      ];
    case 'quota':
      return [
        `The daily quota with ${who} is used up.`,
        'Wait until tomorrow, or raise the quota on the provider’s website.',
      ];
    case 'budget':
      return [
        `Today’s budget of ${(limits.tokens_per_day ?? 0).toLocaleString('en-GB')} tokens for "${provider}" is spent.`,
        'It starts again at midnight. To go on now, raise tokens_per_day in the settings.',
      ];
    case 'missing':
      if (model === AUTO)
        return [`The server at ${address} is not Ollama.`, 'Correct its address in the settings.'];
      if (hosted)
        return [
          `${who} has no model "${model}": it has been retired, or the name is misspelt.`,
          'Name one of the provider’s current models in the settings.',
        ];
      return [
        `${who} has no chat model "${model}"${installed}.`,
        kind === 'ollama'
          ? `Run "ollama pull ${model}", download it in the operator window, or name an installed model.`
          : 'Check the address, and name one of its models in the settings.',
      ];
    case 'none-suitable':
      return [
        `${who} has no chat model that fits this machine${installed}.`,
        'Choose one at ollama.com/library. Download it in the operator window, or run "ollama pull" with its name.',
      ];
    case 'unreachable':
      if (kind === 'ollama')
        return [
          `Ollama is not running${where || ' on this computer'}.`,
          'Start Ollama, or install it from ollama.com. The show will find it by itself.',
        ];
      return [
        `${who} cannot be reached.`,
        hosted
          ? 'Check the internet connection.'
          : 'Start the server, or correct its address in the settings.',
      ];
    case 'slow':
      return [
        `${who} is too slow with "${model}": ${detail}.`,
        hosted ? ANOTHER_MODEL : 'Restart the server, or name a smaller model in the settings.',
      ];
    case 'busy':
      return [
        `${who} is turning requests away: ${detail}.`,
        `This usually passes. If not, lower requests_per_minute for "${provider}".`,
      ];
    case 'broken':
      return [
        `${who} is failing with "${model}": ${detail}.`,
        hosted ? `This usually passes. ${ANOTHER_MODEL}` : `Restart the server. ${ANOTHER_MODEL}`,
      ];
    case 'rejected':
      return [`${who} rejects requests for "${model}": ${detail}.`, ANOTHER_MODEL];
    case 'cut-off':
      return [
        `The replies of "${model}" keep running past their limit.`,
        'Raise max_tokens for its agents, or name another model.',
      ];
    case 'blank':
    case 'looping':
    case 'refused':
      return [`The replies of "${model}" cannot be used: ${detail}.`, ANOTHER_MODEL];
  }
}

/** One plain sentence and its remedy. `model` differs from the target's when that is "auto". */
export function explain(failure: ModelFailure, target: Target, model: string): Problem {
  const [message, remedy] = wordsFor(failure, target, model);
  return { key: `model:${target.reference}:${failure.kind}`, message, remedy };
}

import {
  providersOf,
  type ProviderKind,
  type Settings,
} from '../../../shared/protocol/settings.ts';
import { normaliseOllamaAddress } from '../../support/ollama-address.ts';
import { messageOf } from '../../support/reporting.ts';
import { ModelFailure } from '../failure.ts';
import type { Adapter, Endpoint } from './adapter.ts';

interface Kind {
  label: string;
  address?: string;
  /** A paid service: it needs a key, and retires its models. */
  hosted: boolean;
  /** An SDK costs start-up time and memory, so each is loaded when it is first used. */
  load(): Promise<Adapter>;
}

const openai = async (): Promise<Adapter> => (await import('./openai.ts')).openaiAdapter;

export const KINDS: Record<ProviderKind, Kind> = {
  ollama: {
    label: 'Ollama',
    hosted: false,
    load: async () => (await import('./ollama.ts')).ollamaAdapter,
  },
  openai: { label: 'OpenAI', address: 'https://api.openai.com/v1', hosted: true, load: openai },
  claude: { label: 'Claude', address: 'https://api.anthropic.com/v1', hosted: true, load: openai },
  deepseek: { label: 'DeepSeek', address: 'https://api.deepseek.com', hosted: true, load: openai },
  gemini: {
    label: 'Gemini',
    address: 'https://generativelanguage.googleapis.com',
    hosted: true,
    load: async () => (await import('./gemini.ts')).geminiAdapter,
  },
  compatible: { label: 'The server', hosted: false, load: openai },
};

/** In place of a model's name: whichever installed Ollama model suits best. */
export const AUTO = 'auto';

/** A model as settings name it, with all that is needed to call it. */
export interface Target extends Endpoint {
  reference: string;
  provider: string;
  model: string;
  limits: Settings['providers'][string];
  /** Why it cannot be called at all. */
  fault?: ModelFailure;
}

function addressOf(kind: ProviderKind, provider: string, written: string | undefined): string {
  if (kind === 'ollama') return normaliseOllamaAddress(written ?? process.env.OLLAMA_HOST ?? '');
  const address = (written ?? KINDS[kind].address)?.trim();
  if (!address) throw new Error(`The provider "${provider}" has no address.`);
  if (!/^https?:\/\/[^@/]+(\/|$)/i.test(address) || !URL.canParse(address))
    throw new Error(`The address of "${provider}" must be an http or https URL with no password.`);
  const url = new URL(address);
  const path = url.pathname.replace(/(\/chat\/completions)?\/*$/, '');
  const needsVersion = path === '' && kind !== 'gemini' && kind !== 'deepseek';
  return url.origin + (needsVersion ? '/v1' : path);
}

function keyFault(kind: ProviderKind, key: string | undefined): ModelFailure | undefined {
  if (!key) return KINDS[kind].hosted ? new ModelFailure('no-key', 'no key is set') : undefined;
  // Left to fetch, such a key would be quoted in the error.
  return /^[!-~]+$/.test(key) ? undefined : new ModelFailure('bad-key', 'stray characters');
}

/** Never throws: a reference that makes no sense gives a target with a fault. */
export function resolveTarget(
  reference: string,
  settings: Settings,
  keyOf: (provider: string) => string | undefined,
): Target {
  const [provider = '', ...rest] = reference.split(':').map((part) => part.trim());
  const model = rest.join(':');
  const limits = { ...settings.providers[provider] };
  const kind = providersOf(settings).get(provider);
  const named = { reference, provider, model, limits };
  try {
    if (!kind || !model)
      throw new Error(`"${reference}" does not name a known provider and one of its models.`);
    const key = keyOf(provider)?.trim();
    const address = addressOf(kind, provider, limits.address);
    return { ...named, kind, address, key, fault: keyFault(kind, key) };
  } catch (error) {
    const fault = new ModelFailure('misconfigured', messageOf(error));
    return { ...named, kind: 'compatible', address: '', key: undefined, fault };
  }
}

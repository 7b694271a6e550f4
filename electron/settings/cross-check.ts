import { BUILT_IN } from '../../shared/protocol/cast.ts';
import { readHours } from '../../shared/protocol/hours.ts';
import { providersOf } from '../../shared/protocol/settings.ts';
import type { Settings } from '../../shared/protocol/settings.ts';
import { normaliseOllamaAddress } from '../support/ollama-address.ts';
import { nameOf, suggest } from './explain.ts';
import type { Fault } from './explain.ts';
import type { Path } from './toml.ts';

const faultUnless = (sound: boolean, path: Path, complaint: string): Fault[] =>
  sound ? [] : [{ path, cause: `${nameOf(path)} ${complaint}` }];

const isWebAddress = (text: string): boolean => /^https?:\/\//i.test(text) && URL.canParse(text);

function isOllamaAddress(text: string): boolean {
  try {
    normaliseOllamaAddress(text);
    return true;
  } catch {
    return false;
  }
}

function providerFaults(settings: Settings): Fault[] {
  const kinds = providersOf(settings);
  return Object.entries(settings.providers).flatMap(([id, { address }]) => {
    const path = ['providers', id];
    const kind = kinds.get(id);
    if (!/^[a-z][\w-]*$/i.test(id)) {
      return faultUnless(false, path, 'must be named with letters, digits, - and _ only');
    }
    if (!kind) return faultUnless(false, path, 'needs a kind, such as kind = "ollama"');
    if (address === undefined) return faultUnless(kind !== 'compatible', path, 'needs an address');
    const [sound, example] =
      kind === 'ollama'
        ? [isOllamaAddress(address), 'studio.local:11434']
        : [isWebAddress(address), 'http://studio.local:8000/v1'];
    return faultUnless(sound, [...path, 'address'], `must be an address such as "${example}"`);
  });
}

function modelFaults(settings: Settings, path: Path, references: readonly string[] = []): Fault[] {
  const known = [...providersOf(settings).keys()];
  return references.flatMap((reference) => {
    if (reference === BUILT_IN) return [];
    const [, provider] = /^([^:\s]+):\S+$/.exec(reference) ?? [];
    if (provider === undefined) {
      const advice = `write "provider:model", such as "ollama:auto", or "${BUILT_IN}"`;
      return faultUnless(false, path, `has "${reference.slice(0, 80)}"; ${advice}`);
    }
    const sound = known.includes(provider) || Object.hasOwn(settings.providers, provider);
    const hint = suggest(provider, known);
    return faultUnless(sound, path, `names "${provider}", which is not a provider. ${hint}`);
  });
}

/** Mistakes that the schema cannot see, because each value has the right shape. */
export function crossCheck(settings: Settings): Fault[] {
  const { moods, alerts } = settings;
  return [
    ...providerFaults(settings),
    ...modelFaults(settings, ['models', 'default'], settings.models.default),
    ...Object.entries(settings.agents).flatMap(([seat, agent]) =>
      modelFaults(settings, ['agents', seat, 'models'], agent.models),
    ),
    ...Object.entries(settings.hours).flatMap(([day, entry]) =>
      faultUnless(
        readHours(entry) !== null,
        ['hours', day],
        'must be hours on the 24-hour clock, such as "09:30-18:00", or "closed", or "all day"',
      ),
    ),
    ...faultUnless(
      moods.min_temperature <= moods.max_temperature,
      ['moods', 'min_temperature'],
      `must not be above max_temperature, which is ${moods.max_temperature}`,
    ),
    ...faultUnless(
      alerts.webhook === '' || isWebAddress(alerts.webhook),
      ['alerts', 'webhook'],
      'must be an address that starts with https:// or http://, or "" for none',
    ),
  ];
}

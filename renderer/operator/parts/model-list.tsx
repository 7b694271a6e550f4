import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { BUILT_IN } from '../../../shared/protocol/cast.ts';
import type { Everyday } from '../../../shared/protocol/desk.ts';
import { bridge } from '../store.ts';

const AUTO = 'auto';
const LONGEST_LIST = 8;

interface NameProps {
  provider: Everyday['providers'][number];
  label: string;
  model: string;
  set: (model: string) => void;
}

/** A list where the server says what it has, and otherwise a field to type in. */
function ModelName({ provider: { id, kind }, label, model, set }: NameProps): ReactNode {
  const [installed, setInstalled] = useState<string[] | null>(null);
  useEffect(() => void bridge().installed(id).then(setInstalled), [id]);
  if (!installed) {
    return (
      <input
        aria-label={label}
        placeholder="name of the model"
        maxLength={120}
        spellCheck={false}
        value={model}
        onChange={({ target }) => set(target.value.trim())}
      />
    );
  }
  const names = new Set([...(kind === 'ollama' ? [AUTO] : []), ...installed, model]);
  return (
    <select
      className="wide"
      aria-label={label}
      value={model}
      onChange={({ target }) => set(target.value)}
    >
      {[...names].map((name) => (
        <option key={name} value={name}>
          {name === AUTO ? 'The best installed' : name}
        </option>
      ))}
    </select>
  );
}

interface Props {
  providers: Everyday['providers'];
  /** "provider:model" each, in order of preference. */
  value: readonly string[];
  set: (references: readonly string[]) => void;
}

export function ModelList({ providers, value, set }: Props): ReactNode {
  const references = value.length > 0 ? value : [BUILT_IN];
  const providerOf = (wanted?: string): NameProps['provider'] | undefined =>
    providers.find(({ id }) => id === wanted);
  const startOn = (id: string): string =>
    id === BUILT_IN ? id : `${id}:${providerOf(id)?.kind === 'ollama' ? AUTO : ''}`;
  return (
    <div className="model-list">
      {references.map((reference, place) => {
        const [id, ...model] = reference.split(':');
        const provider = providerOf(id);
        const change = (next: string): void => set(references.with(place, next));
        return (
          <div key={place} className="buttons">
            {place > 0 && (
              <button
                type="button"
                className="quiet"
                onClick={() => set(references.toSpliced(place, 1))}
              >
                Remove
              </button>
            )}
            <select
              aria-label={`Provider ${place + 1}`}
              value={id}
              onChange={({ target }) => change(startOn(target.value))}
            >
              {providers.map((one) => (
                <option key={one.id} value={one.id}>
                  {one.name}
                </option>
              ))}
              <option value={BUILT_IN}>Built-in</option>
            </select>
            {provider && (
              <ModelName
                key={provider.id}
                provider={provider}
                label={`Model ${place + 1}`}
                model={model.join(':')}
                set={(name) => change(`${provider.id}:${name}`)}
              />
            )}
          </div>
        );
      })}
      {!references.includes(BUILT_IN) && references.length < LONGEST_LIST && (
        <button
          type="button"
          className="quiet"
          onClick={() => set([...references, startOn('ollama')])}
        >
          Add a model to fall back on
        </button>
      )}
    </div>
  );
}

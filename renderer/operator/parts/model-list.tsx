import type { ReactNode } from 'react';
import { BUILT_IN } from '../../../shared/protocol/cast.ts';
import type { Everyday } from '../../../shared/protocol/desk.ts';

interface Props {
  providers: Everyday['providers'];
  /** "provider:model" each, in order of preference. */
  value: readonly string[];
  set: (references: readonly string[]) => void;
}

export function ModelList({ providers, value, set }: Props): ReactNode {
  const references = value.length > 0 ? value : [BUILT_IN];
  const startOn = (provider: string): string => {
    const kind = providers.find(({ id }) => id === provider)?.kind;
    return kind ? `${provider}:${kind === 'ollama' ? 'auto' : ''}` : BUILT_IN;
  };
  return (
    <div className="model-list">
      {references.map((reference, place) => {
        const [provider = '', ...model] = reference.split(':');
        const change = (next: string): void => set(references.with(place, next));
        return (
          <div key={place} className="buttons">
            <select
              aria-label={`Provider ${place + 1}`}
              value={provider}
              onChange={(event) => change(startOn(event.target.value))}
            >
              {[...providers.map(({ id }) => id), BUILT_IN].map((id) => (
                <option key={id}>{id}</option>
              ))}
            </select>
            <input
              required
              aria-label={`Model ${place + 1}`}
              placeholder={provider === BUILT_IN ? 'needs no model' : 'name of the model'}
              disabled={provider === BUILT_IN}
              spellCheck={false}
              value={model.join(':')}
              onChange={(event) => change(`${provider}:${event.target.value.trim()}`)}
            />
            {references.length > 1 && (
              <button
                type="button"
                className="quiet"
                onClick={() => set(references.toSpliced(place, 1))}
              >
                Remove
              </button>
            )}
          </div>
        );
      })}
      {!references.includes(BUILT_IN) && (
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

import { useState } from 'react';
import type { ReactNode } from 'react';
import type { DeskView, Everyday } from '../../../shared/protocol/desk.ts';
import { Action } from '../parts/action.tsx';
import { DownloadRow } from '../parts/download-row.tsx';
import { Heading, Part, Row } from '../parts/frame.tsx';
import { ModelHealth } from '../parts/model-health.tsx';
import { send } from '../store.ts';

function KeyRow({ id, hasKey }: Everyday['providers'][number]): ReactNode {
  const [key, setKey] = useState('');
  async function save(): Promise<void> {
    if (await send({ type: 'set-key', provider: id, key })) setKey('');
  }
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void save();
      }}
    >
      <Row title={id}>
        {hasKey && (
          <Action
            look="quiet"
            question={`Remove the key for ${id}?`}
            command={{ type: 'set-key', provider: id, key: '' }}
          >
            Remove
          </Action>
        )}
        <input
          type="password"
          autoComplete="off"
          aria-label={`Key for ${id}`}
          placeholder={hasKey ? 'a key is set' : 'no key'}
          value={key}
          onChange={(event) => setKey(event.target.value)}
        />
        <button disabled={key.trim() === ''}>Save key</button>
      </Row>
    </form>
  );
}

export function ModelsSection({ status, everyday }: DeskView): ReactNode {
  return (
    <>
      <Heading title="Models">{status.voices}</Heading>
      <Part title="Health and spending">
        {status.models.map((model) => (
          <ModelHealth key={model.reference} model={model} />
        ))}
        <DownloadRow />
        <p className="note">
          When a model fails, the next on its list speaks, and last of all the built-in agents. It
          returns by itself. Choose models under <a href="#settings">Settings</a>. A token is about
          three quarters of a word, and is what paid services charge for.
        </p>
      </Part>
      <Part title="Keys">
        <p className="note">
          A paid service needs a key from its website. Once saved, a key is never shown again.
        </p>
        {everyday.providers
          .filter(({ kind }) => kind !== 'ollama')
          .map((provider) => (
            <KeyRow key={provider.id} {...provider} />
          ))}
      </Part>
    </>
  );
}

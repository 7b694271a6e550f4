import { useState } from 'react';
import type { ReactNode } from 'react';
import type { DeskView, Everyday } from '../../../shared/protocol/desk.ts';
import { Action } from '../parts/action.tsx';
import { DownloadRow } from '../parts/download-row.tsx';
import { Form } from '../parts/form.tsx';
import { Heading, Part, Row } from '../parts/frame.tsx';
import { ModelHealth } from '../parts/model-health.tsx';
import { send } from '../store.ts';
import { whoSpeaks } from '../wording.ts';

function KeyRow({ id, name, hasKey }: Everyday['providers'][number]): ReactNode {
  const [key, setKey] = useState('');
  async function save(): Promise<void> {
    if (key.trim() && (await send({ type: 'set-key', provider: id, key }))) setKey('');
  }
  return (
    <Form submit={save}>
      <Row title={name}>
        {hasKey && (
          <Action
            look="quiet"
            question={`Remove the key for ${name}?`}
            command={{ type: 'set-key', provider: id, key: '' }}
          >
            Remove
          </Action>
        )}
        <input
          type="password"
          autoComplete="off"
          maxLength={400}
          aria-label={`Key for ${name}`}
          placeholder={hasKey ? 'a key is set' : 'no key'}
          value={key}
          onChange={(event) => setKey(event.target.value)}
        />
        <button disabled={key.trim() === ''}>Save key</button>
      </Row>
    </Form>
  );
}

export function ModelsSection(view: DeskView): ReactNode {
  const { status, everyday } = view;
  return (
    <>
      <Heading title="Models">
        {whoSpeaks(status)} When a model fails, the next on its list speaks until it is back. Choose
        them under <a href="#settings">Settings</a>.
      </Heading>
      <Part title="Health and spending">
        <ModelHealth {...view} />
        <DownloadRow />
      </Part>
      <Part title="Keys">
        <p className="note">
          A paid service needs a key from its website, and charges by the token: about three
          quarters of a word. Once saved, a key is never shown again.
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

import { useState } from 'react';
import type { ReactNode } from 'react';
import { send } from '../store.ts';
import { Form } from './form.tsx';
import { Row } from './frame.tsx';

export function DownloadRow(): ReactNode {
  const [typed, setTyped] = useState('');
  // Ollama's website offers a whole command to copy.
  const name = typed.trim().replace(/^ollama\s+(run|pull)\s+/, '');
  async function download(): Promise<void> {
    if (name === '') return;
    setTyped('');
    if (!(await send({ type: 'pull-model', reference: `ollama:${name}` }))) setTyped(typed);
  }
  return (
    <Form submit={download}>
      <Row title="Download a model" note="Named as at ollama.com/library.">
        <input
          aria-label="Model to download"
          placeholder="name of the model"
          maxLength={120}
          spellCheck={false}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <button disabled={name === ''}>Download</button>
      </Row>
    </Form>
  );
}

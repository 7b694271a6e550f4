import { useState } from 'react';
import type { ReactNode } from 'react';
import { Action } from './action.tsx';
import { Row } from './frame.tsx';

export function DownloadRow(): ReactNode {
  const [name, setName] = useState('');
  return (
    <Row title="Download a model" note="Into Ollama, by its name at ollama.com/library.">
      <input
        aria-label="Model to download"
        placeholder="name of the model"
        maxLength={120}
        spellCheck={false}
        value={name}
        onChange={(event) => setName(event.target.value.trim())}
      />
      <Action disabled={name === ''} command={{ type: 'pull-model', reference: `ollama:${name}` }}>
        Download
      </Action>
    </Row>
  );
}

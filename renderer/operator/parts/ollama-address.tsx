import type { ReactNode } from 'react';
import { Row } from './frame.tsx';
import type { Field } from './settings-form.tsx';

export function OllamaAddress({ field, saved }: { field: Field; saved: string }): ReactNode {
  const { value, set } = field<string | null>('providers.ollama.address', saved);
  return (
    <Row title="Where Ollama runs" note="Leave this empty when it runs on this computer.">
      <input
        aria-label="Ollama’s address"
        placeholder="this computer"
        spellCheck={false}
        value={value ?? ''}
        onChange={(event) => set(event.target.value.trim() || null)}
      />
    </Row>
  );
}

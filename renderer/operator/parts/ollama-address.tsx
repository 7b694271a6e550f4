import type { ReactNode } from 'react';
import { useSetting } from '../store.ts';
import { Row } from './frame.tsx';

export function OllamaAddress({ saved }: { saved: string }): ReactNode {
  const [address, set] = useSetting<string | null>('providers.ollama.address', saved);
  return (
    <Row title="Where Ollama runs" note="Leave this empty when it runs on this computer.">
      <input
        aria-label="Ollama’s address"
        placeholder="this computer"
        maxLength={200}
        spellCheck={false}
        value={address ?? ''}
        onChange={(event) => set(event.target.value.trim() || null)}
      />
    </Row>
  );
}

import { useState } from 'react';
import type { ReactNode } from 'react';
import type { DeskCommand } from '../../../shared/protocol/desk.ts';
import { send } from '../store.ts';

interface Props {
  command: DeskCommand;
  children: string;
  /** Asked before anything is done. */
  question?: string;
  /** For screen readers, where several buttons have the same words. */
  label?: string;
  look?: 'chief' | 'quiet';
  disabled?: boolean;
}

/** A button that sends a command, and cannot be pressed again until it is carried out. */
export function Action({ command, children, question, label, look, disabled }: Props): ReactNode {
  const [stage, setStage] = useState<'ready' | 'asking' | 'working'>('ready');
  function act(): void {
    setStage('working');
    void send(command).finally(() => setStage('ready'));
  }
  return (
    <>
      <button
        type="button"
        className={look}
        aria-label={label}
        aria-busy={stage === 'working'}
        disabled={disabled || stage === 'working'}
        onClick={question ? () => setStage('asking') : act}
      >
        {children}
      </button>
      {stage === 'asking' && (
        <dialog ref={(dialog) => dialog?.showModal()} onClose={() => setStage('ready')}>
          <p>{question}</p>
          <div className="buttons">
            <button onClick={() => setStage('ready')}>Cancel</button>
            <button className="chief" onClick={act}>
              {children}
            </button>
          </div>
        </dialog>
      )}
    </>
  );
}

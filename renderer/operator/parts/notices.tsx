import type { ReactNode } from 'react';
import { dismissResult, saveSettings, undoSettings, useDesk } from '../store.ts';
import { inPlainWords } from '../wording.ts';
import { Action } from './action.tsx';

/** The foot of every page: how the last command went, and what is not saved yet. */
export function Notices(): ReactNode {
  const result = useDesk((state) => state.result);
  const hasUnsaved = useDesk((state) => Object.keys(state.unsaved).length > 0);
  return (
    <aside>
      <div role="status">
        {result && (
          <div className={result.ok ? 'notice good' : 'notice trouble'}>
            <p>{inPlainWords(result.message)}</p>
            {result.path && <Action command={{ type: 'reveal', what: 'result' }}>Show me</Action>}
            <button className="quiet" onClick={dismissResult}>
              Dismiss
            </button>
          </div>
        )}
      </div>
      {hasUnsaved && (
        <div className="notice">
          <p>Your changes to the settings are not saved yet.</p>
          <button className="quiet" onClick={undoSettings}>
            Undo
          </button>
          <button className="chief" onClick={() => void saveSettings()}>
            Save
          </button>
        </div>
      )}
    </aside>
  );
}

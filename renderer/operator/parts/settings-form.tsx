import { useState } from 'react';
import type { ReactNode } from 'react';
import type { SettingChanges } from '../../../shared/protocol/desk.ts';
import { send } from '../store.ts';

type Value = NonNullable<SettingChanges[string]> | null;

/** Gives a setting as it has been edited so far, and a way to edit it. */
export type Field = <T extends Value>(
  path: string,
  saved: T,
) => { value: T; set: (value: T) => void };

/** Saves only what was edited, so that a change made meanwhile in the file is not undone. */
export function SettingsForm({ children }: { children: (field: Field) => ReactNode }): ReactNode {
  const [changes, setChanges] = useState<SettingChanges>({});
  const field: Field = <T extends Value>(path: string, saved: T) => ({
    value: path in changes ? (changes[path] as T) : saved,
    set: (value: T) => setChanges({ ...changes, [path]: value }),
  });
  async function save(): Promise<void> {
    if (await send({ type: 'change-settings', changes })) setChanges({});
  }
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void save();
      }}
    >
      {children(field)}
      {Object.keys(changes).length > 0 && (
        <div className="unsaved buttons">
          <p>These changes are not saved yet.</p>
          <button type="button" className="quiet" onClick={() => setChanges({})}>
            Undo
          </button>
          <button className="chief">Save</button>
        </div>
      )}
    </form>
  );
}

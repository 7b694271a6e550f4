import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Check } from '../../../shared/protocol/desk.ts';
import { bridge } from '../store.ts';
import { Row } from './frame.tsx';

/** The doctor's report, for an installation with no command line. */
export function Checks(): ReactNode {
  const [checks, setChecks] = useState<Check[]>([]);
  const [working, setWorking] = useState(false);
  function check(): void {
    setChecks([]);
    setWorking(true);
    void bridge()
      .check()
      .then(setChecks)
      .finally(() => setWorking(false));
  }
  return (
    <>
      <Row title="Check everything" note="The monitors, disk, settings and keys, and each model.">
        <button onClick={check} disabled={working} aria-busy={working}>
          {working ? 'Checking' : 'Check now'}
        </button>
      </Row>
      <ul className="checks">
        {checks.map(({ name, ok, detail, remedy }) => (
          <li key={name}>
            <p className={ok ? 'lamp good' : 'lamp trouble'}>{name}</p>
            <div>
              <p className="note">{detail}</p>
              {remedy && <p className="remedy">{remedy}</p>}
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}

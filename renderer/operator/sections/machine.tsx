import type { ReactNode } from 'react';
import type { DeskView } from '../../../shared/protocol/desk.ts';
import { describeBytes, describeDuration } from '../../../shared/protocol/quantities.ts';
import { Action } from '../parts/action.tsx';
import { Checks } from '../parts/checks.tsx';
import { Heading, Part, Row } from '../parts/frame.tsx';
import { LoginRow } from '../parts/login-row.tsx';
import { stepName } from '../wording.ts';

function Gauge({ name, share, words }: { name: string; share: number; words: string }): ReactNode {
  return (
    <div className="gauge">
      <p>{name}</p>
      <progress aria-label={name} value={share} />
      <p className="note">{words}</p>
    </div>
  );
}

export function MachineSection({
  machine,
  login,
  everyday,
  status: { timings },
}: DeskView): ReactNode {
  const { appMemoryBytes, totalMemoryBytes, disk } = machine;
  const { alertAfterMinutes } = everyday;
  const longest = Math.max(1, ...timings.map(({ milliseconds }) => milliseconds));
  return (
    <>
      <Heading title="This computer">
        Toki Ante {machine.version} has been running for {describeDuration(machine.uptimeSeconds)}.
      </Heading>
      <Part title="Room to spare">
        <Gauge
          name="Toki Ante’s memory"
          share={appMemoryBytes / totalMemoryBytes}
          words={`at most ${describeBytes(appMemoryBytes)} used of ${describeBytes(totalMemoryBytes)}`}
        />
        {disk && (
          <Gauge
            name="Disk"
            share={1 - disk.freeBytes / Math.max(1, disk.totalBytes)}
            words={`${describeBytes(disk.freeBytes)} free of ${describeBytes(disk.totalBytes)}`}
          />
        )}
      </Part>
      <Part title="How long the last generation’s steps took">
        {timings.length === 0 && <p className="note">No generation has finished yet.</p>}
        {timings.map(({ step, milliseconds }, place) => (
          <Gauge
            key={place}
            name={stepName(step)}
            share={milliseconds / longest}
            words={describeDuration(milliseconds / 1000)}
          />
        ))}
      </Part>
      <Part title="Looking after it">
        <LoginRow {...login} />
        {alertAfterMinutes === null ? (
          <Row
            title="Alerts are off"
            note="With a webhook in the settings file, a lasting problem sends a message."
          />
        ) : (
          <Row
            title="Alerts are on"
            note={`A message is sent when a problem has lasted ${describeDuration(alertAfterMinutes * 60)}.`}
          >
            <Action command={{ type: 'test-alert' }}>Send a test</Action>
          </Row>
        )}
        <Row title="The data folder" note={machine.dataFolder}>
          <Action command={{ type: 'reveal', what: 'data' }}>Open data folder</Action>
        </Row>
        <Row title="Ask for help" note="Packs the logs and settings into one file, with no keys.">
          <Action command={{ type: 'diagnostics' }}>Save diagnostics</Action>
        </Row>
        <Checks />
      </Part>
    </>
  );
}

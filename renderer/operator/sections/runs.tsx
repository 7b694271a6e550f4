import { useState } from 'react';
import type { ReactNode } from 'react';
import type { DeskView } from '../../../shared/protocol/desk.ts';
import type { RunSummary } from '../../../shared/protocol/operator.ts';
import { plural } from '../../../shared/protocol/quantities.ts';
import { Action } from '../parts/action.tsx';
import { Heading, Part, Row } from '../parts/frame.tsx';
import { bridge, useFresh } from '../store.ts';
import { describeMoment } from '../wording.ts';

function Run({ run, isLive }: { run: RunSummary; isLive: boolean }): ReactNode {
  const [typed, setTyped] = useState(run.generation > 0 ? '1' : '0');
  const { id: runId } = run;
  const generation = Number(typed);
  const exists = /^\d+$/.test(typed) && generation <= run.generation;
  return (
    <Part title={`Begun ${describeMoment(run.startedAt)}`}>
      <Row title={`${plural(run.generation, 'generation')} from ${run.origin}`} note={runId}>
        {isLive ? (
          <p className="lamp good">On the wall</p>
        ) : (
          <Action command={{ type: 'resume-run', runId }}>Resume</Action>
        )}
      </Row>
      <div className="buttons">
        <label className="note buttons">
          From generation
          <input
            type="number"
            min={0}
            max={run.generation}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
        <Action
          disabled={!exists || run.generation === 0}
          command={{ type: 'replay', runId, generation }}
        >
          Replay
        </Action>
        <Action
          disabled={!exists}
          question={`Start a new run from the language of generation ${generation}? Every other run is kept.`}
          command={{ type: 'branch', runId, generation }}
        >
          Branch
        </Action>
      </div>
    </Part>
  );
}

export function RunsSection({ status }: DeskView): ReactNode {
  const runs = useFresh(bridge().runs);
  return (
    <>
      <Heading title="Earlier runs">
        No run is ever deleted. <i>Resume</i> carries one on, <i>Replay</i> shows it again with no
        model called, and <i>Branch</i> starts a new run from one of its generations.
      </Heading>
      {status.replay && (
        <Action look="chief" command={{ type: 'stop-replay' }}>
          Back to the live run
        </Action>
      )}
      {runs?.length === 0 && <p className="note">No run has been saved yet.</p>}
      {runs?.map((run) => (
        <Run key={run.id} run={run} isLive={run.id === status.runId && !status.replay} />
      ))}
    </>
  );
}

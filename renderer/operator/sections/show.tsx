import type { ReactNode } from 'react';
import type { DeskView } from '../../../shared/protocol/desk.ts';
import { Action } from '../parts/action.tsx';
import { Heading, Part, Row } from '../parts/frame.tsx';
import { ProblemList } from '../parts/problem-list.tsx';
import { ScreenOrder } from '../parts/screen-order.tsx';
import { headline, nextInTheHours, whereabouts } from '../wording.ts';

export function ShowSection({ status, screens, everyday }: DeskView): ReactNode {
  const paused = status.state === 'paused';
  return (
    <>
      <Heading title={headline(status)}>{whereabouts(status)}</Heading>
      <div className="buttons">
        <Action
          look="chief"
          disabled={status.state === 'closed'}
          command={{ type: paused ? 'resume' : 'pause' }}
        >
          {paused ? 'Resume' : 'Pause'}
        </Action>
        <Action disabled={status.state !== 'running'} command={{ type: 'skip' }}>
          Skip to next step
        </Action>
        {status.replay && <Action command={{ type: 'stop-replay' }}>Back to the live run</Action>}
      </div>
      <Part title="Problems">
        <ProblemList problems={status.problems} />
      </Part>
      <Part title="Screens">
        <ScreenOrder {...screens} />
        {status.webAddress && <p className="note">Browsers can follow at {status.webAddress}</p>}
      </Part>
      <Part title="Now and then">
        <Row
          title="Opening hours"
          note={nextInTheHours(everyday.hours, status.state !== 'closed', new Date())}
        >
          <a className="button" href="#settings">
            Change
          </a>
        </Row>
        <Row
          title="Take the language home"
          note="Writes its book, dictionary and font to a folder."
        >
          <Action command={{ type: 'export' }}>Export</Action>
        </Row>
        <Row title="Begin again" note="Starts a new run from the first words. This one is kept.">
          <Action
            question="Begin again from the first words? This run is kept under Earlier runs."
            command={{ type: 'restart' }}
          >
            Restart run
          </Action>
        </Row>
        <Row title="Close Toki Ante" note="The run goes on from here when it is next opened.">
          <Action
            question="Close Toki Ante? The wall stays dark until it is opened again."
            command={{ type: 'quit' }}
          >
            Quit
          </Action>
        </Row>
      </Part>
    </>
  );
}

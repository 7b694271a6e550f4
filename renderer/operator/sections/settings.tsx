import type { ReactNode } from 'react';
import { SEATS } from '../../../shared/protocol/cast.ts';
import type { Seat } from '../../../shared/protocol/cast.ts';
import type { DeskView, Everyday } from '../../../shared/protocol/desk.ts';
import { Action } from '../parts/action.tsx';
import { Form } from '../parts/form.tsx';
import { Heading, Part, Row } from '../parts/frame.tsx';
import { ModelList } from '../parts/model-list.tsx';
import { OllamaAddress } from '../parts/ollama-address.tsx';
import { OpeningHours } from '../parts/opening-hours.tsx';
import { ProblemList } from '../parts/problem-list.tsx';
import { saveSettings, useSetting } from '../store.ts';
import { seatName } from '../wording.ts';

interface NumberProps {
  title: string;
  note: string;
  path: string;
  saved: number;
}

function NumberRow({ title, note, path, saved }: NumberProps): ReactNode {
  // Empty while it is being retyped.
  const [value, set] = useSetting<number | ''>(path, saved);
  return (
    <Row title={title} note={note}>
      <input
        type="number"
        aria-label={title}
        value={value}
        onChange={({ target }) => set(target.value === '' ? '' : target.valueAsNumber)}
      />
    </Row>
  );
}

interface AgentProps extends Everyday {
  seat: Seat;
}

function AgentRow({ seat, providers, models, agentModels }: AgentProps): ReactNode {
  const [own, set] = useSetting(`agents.${seat}.models`, agentModels[seat] ?? null);
  const toggle = (
    <button type="button" className="quiet" onClick={() => set(own ? null : models)}>
      {own ? 'Same as the others' : 'Choose'}
    </button>
  );
  return (
    <Row title={seatName(seat)} note={own && toggle}>
      {own ? <ModelList providers={providers} value={own} set={set} /> : toggle}
    </Row>
  );
}

function WhoSpeaks(everyday: Everyday): ReactNode {
  const [models, set] = useSetting('models.default', everyday.models);
  const apart = SEATS.filter((seat) => everyday.agentModels[seat]).length;
  return (
    <Part title="Who speaks">
      <Row title="Every agent" note="The built-in agents always come last.">
        <ModelList providers={everyday.providers} value={models} set={set} />
      </Row>
      <OllamaAddress saved={everyday.ollamaAddress} />
      <details>
        <summary>Give an agent a model of its own{apart > 0 && ` (${apart} now)`}</summary>
        {SEATS.map((seat) => (
          <AgentRow key={seat} {...everyday} seat={seat} models={models} />
        ))}
      </details>
    </Part>
  );
}

export function SettingsSection({ everyday, status }: DeskView): ReactNode {
  const mistakes = status.problems.filter(({ key, endedAt }) => key === 'settings' && !endedAt);
  return (
    <>
      <Heading title="Settings">What you save here takes effect with no restart.</Heading>
      {mistakes.length > 0 && <ProblemList problems={mistakes} />}
      <Form submit={saveSettings}>
        <Part title="Pace">
          <NumberRow
            title="Words a minute"
            note="How fast the agents’ words appear. 190 is an easy reading pace."
            path="wall.words_per_minute"
            saved={everyday.wordsPerMinute}
          />
          <NumberRow
            title="Exchanges"
            note="Messages in each conversation, from 2 to 20."
            path="conversation.exchanges"
            saved={everyday.exchanges}
          />
        </Part>
        <OpeningHours hours={everyday.hours} />
        <WhoSpeaks {...everyday} />
      </Form>
      <Part title="Everything else">
        <Row
          title="The settings file"
          note="The wall’s text, agents’ names, banned words, alerts and more."
        >
          <Action command={{ type: 'reveal', what: 'settings' }}>Show the file</Action>
        </Row>
      </Part>
    </>
  );
}

import type { ReactNode } from 'react';
import { SEATS } from '../../../shared/protocol/cast.ts';
import type { DeskView, Everyday } from '../../../shared/protocol/desk.ts';
import { WEEKDAYS } from '../../../shared/protocol/settings.ts';
import { Action } from '../parts/action.tsx';
import { DayHours } from '../parts/day-hours.tsx';
import { Heading, Part, Row } from '../parts/frame.tsx';
import { ModelList } from '../parts/model-list.tsx';
import { OllamaAddress } from '../parts/ollama-address.tsx';
import { ProblemList } from '../parts/problem-list.tsx';
import { SettingsForm } from '../parts/settings-form.tsx';
import type { Field } from '../parts/settings-form.tsx';
import { capitalised, seatName } from '../wording.ts';

interface NumberProps {
  title: string;
  note: string;
  /** Empty while it is being retyped. */
  value: number | '';
  set: (value: number | '') => void;
}

function NumberRow({ title, note, value, set }: NumberProps): ReactNode {
  return (
    <Row title={title} note={note}>
      <input
        required
        type="number"
        step="any"
        aria-label={title}
        value={value}
        onChange={({ target }) => set(target.value === '' ? '' : target.valueAsNumber)}
      />
    </Row>
  );
}

function WhoSpeaks({ everyday, field }: { everyday: Everyday; field: Field }): ReactNode {
  const { providers, agentModels } = everyday;
  const usual = field('models.default', everyday.models);
  const apart = SEATS.filter((seat) => agentModels[seat]).length;
  return (
    <Part title="Who speaks">
      <Row title="Every agent" note="With Ollama, “auto” picks a model that is installed.">
        <ModelList providers={providers} {...usual} />
      </Row>
      <OllamaAddress field={field} saved={everyday.ollamaAddress} />
      <details>
        <summary>Agents with models of their own ({apart})</summary>
        {SEATS.map((seat) => {
          const { value, set } = field(`agents.${seat}.models`, agentModels[seat] ?? null);
          return (
            <Row key={seat} title={seatName(seat)}>
              {value && <ModelList providers={providers} value={value} set={set} />}
              <button
                type="button"
                className="quiet"
                onClick={() => set(value ? null : usual.value)}
              >
                {value ? 'Reset' : 'Choose'}
              </button>
            </Row>
          );
        })}
      </details>
    </Part>
  );
}

export function SettingsSection({ everyday, status }: DeskView): ReactNode {
  const mistakes = status.problems.filter(({ key, endedAt }) => key === 'settings' && !endedAt);
  return (
    <>
      <Heading title="Settings">What you save here takes effect at once.</Heading>
      {mistakes.length > 0 && <ProblemList problems={mistakes} />}
      <SettingsForm>
        {(field) => (
          <>
            <Part title="Pace">
              <NumberRow
                title="Words a minute"
                note="How fast the agents’ words appear. Most visitors read about 190."
                {...field<number | ''>('wall.words_per_minute', everyday.wordsPerMinute)}
              />
              <NumberRow
                title="Exchanges"
                note="Messages in each conversation, from 2 to 20."
                {...field<number | ''>('conversation.exchanges', everyday.exchanges)}
              />
            </Part>
            <WhoSpeaks everyday={everyday} field={field} />
            <Part title="Opening hours">
              <p className="note">
                Outside them the screens are dark and no model is called. Late nights such as
                18:00-02:00 work too.
              </p>
              {WEEKDAYS.map((day) => (
                <DayHours
                  key={day}
                  day={capitalised(day)}
                  {...field(`hours.${day}`, everyday.hours[day] ?? 'all day')}
                />
              ))}
            </Part>
            <Part title="Everything else">
              <Row
                title="The settings file"
                note="The wall’s text, agents’ names, banned words, alerts and more."
              >
                <Action command={{ type: 'reveal', what: 'settings' }}>Show the file</Action>
              </Row>
            </Part>
          </>
        )}
      </SettingsForm>
    </>
  );
}

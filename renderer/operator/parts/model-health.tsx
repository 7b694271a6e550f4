import type { ReactNode } from 'react';
import type { DeskView } from '../../../shared/protocol/desk.ts';
import type { ModelStatus } from '../../../shared/protocol/operator.ts';
import { describeCount, plural } from '../../../shared/protocol/quantities.ts';
import { percent } from '../wording.ts';
import { Action } from './action.tsx';

const STATES: Record<ModelStatus['state'], [words: string, lamp: string]> = {
  untried: ['Not asked yet', ''],
  working: ['Working', 'good'],
  failing: ['Not working', 'trouble'],
  missing: ['Not installed', 'trouble'],
  pulling: ['Downloading', ''],
};

function Spending({
  tokensToday,
  tokensPerDay,
  service,
}: ModelStatus & { service: string }): ReactNode {
  if (tokensToday === 0 && !tokensPerDay) return null;
  return (
    <>
      <p className="note">
        {service} has used {plural(tokensToday, 'token')} today
        {tokensPerDay && `, of ${describeCount(tokensPerDay)} allowed`}.
      </p>
      {tokensPerDay && <progress aria-label="Spent today" value={tokensToday} max={tokensPerDay} />}
    </>
  );
}

/** A row for each model that the settings name or that is being downloaded. */
export function ModelHealth({ status, everyday }: DeskView): ReactNode {
  return status.models.map((model) => {
    const { reference, state, detail, pulled = 0 } = model;
    const [words, lamp] = STATES[state];
    const provider = everyday.providers.find(({ id }) => id === model.provider);
    const service = provider?.name ?? model.provider;
    const problem = status.problems.find(({ message, endedAt }) => message === detail && !endedAt);
    const canDownload = state === 'missing' && provider?.kind === 'ollama';
    return (
      <div key={reference} className="row model" role="group" aria-label={reference}>
        <div>
          <h3>
            {model.model === 'auto' ? 'The best installed model' : model.model}{' '}
            <i className="note">on {service}</i>
          </h3>
          {lamp === 'trouble' && <p className="note">{detail}</p>}
          {problem && !canDownload && <p className="remedy">{problem.remedy}</p>}
          {state === 'pulling' ? (
            <progress aria-label="Downloaded" value={pulled} />
          ) : (
            <Spending {...model} service={service} />
          )}
        </div>
        <div className="buttons">
          <p className={`lamp ${lamp}`}>
            {state === 'pulling' ? `${words}, ${percent(pulled)}` : words}
          </p>
          {canDownload && (
            <Action look="chief" command={{ type: 'pull-model', reference }}>
              Download
            </Action>
          )}
        </div>
      </div>
    );
  });
}

import type { ReactNode } from 'react';
import type { ModelStatus } from '../../../shared/protocol/operator.ts';
import { describeCount } from '../../../shared/protocol/quantities.ts';
import { percent } from '../wording.ts';
import { Action } from './action.tsx';

const STATES: Record<ModelStatus['state'], [words: string, lamp: string]> = {
  untried: ['Not asked yet', ''],
  working: ['Working', 'good'],
  failing: ['Not answering', 'trouble'],
  missing: ['Not installed', 'trouble'],
  pulling: ['Downloading', ''],
};

function Spending({ provider, tokensToday, tokensPerDay }: ModelStatus): ReactNode {
  const limit = tokensPerDay
    ? `, of the ${describeCount(tokensPerDay)} that ${provider} may use`
    : '';
  return (
    <>
      <p className="note">
        {describeCount(tokensToday)} tokens used today{limit}.
      </p>
      {tokensPerDay && <progress aria-label="Spent today" value={tokensToday} max={tokensPerDay} />}
    </>
  );
}

export function ModelHealth({ model }: { model: ModelStatus }): ReactNode {
  const { reference, state, detail, pulled = 0 } = model;
  const [words, lamp] = STATES[state];
  return (
    <div className="row model" role="group" aria-label={reference}>
      <div>
        <h3>
          {model.model} <span className="note">on {model.provider}</span>
        </h3>
        <p className="note">{detail}</p>
        {state === 'pulling' ? (
          <progress aria-label="Downloaded" value={pulled} />
        ) : (
          <Spending {...model} />
        )}
      </div>
      <div className="buttons">
        <p className={`lamp ${lamp}`}>
          {state === 'pulling' ? `${words}, ${percent(pulled)}` : words}
        </p>
        {state === 'missing' && (
          <Action look="chief" command={{ type: 'pull-model', reference }}>
            Download
          </Action>
        )}
      </div>
    </div>
  );
}

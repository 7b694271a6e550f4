import type { ReactNode } from 'react';
import type { LoginStatus } from '../../../shared/protocol/desk.ts';
import { Action } from './action.tsx';
import { Row } from './frame.tsx';

const STATES: Record<LoginStatus['state'], string> = {
  on: 'is on',
  off: 'is off',
  'needs-approval': 'is waiting for approval',
  unavailable: 'is not available',
};

export function LoginRow({ state, detail }: LoginStatus): ReactNode {
  const isOff = state === 'off';
  return (
    <Row title={`Start at log-in ${STATES[state]}`} note={detail}>
      {state !== 'unavailable' && (
        <Action command={{ type: 'start-at-login', on: isOff }}>
          {isOff ? 'Switch on' : 'Switch off'}
        </Action>
      )}
    </Row>
  );
}

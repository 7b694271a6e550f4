import { useState } from 'react';
import type { ComponentType, ReactNode } from 'react';
import type { DeskView } from '../../../shared/protocol/desk.ts';
import { Checks } from '../parts/checks.tsx';
import { DownloadRow } from '../parts/download-row.tsx';
import { Form } from '../parts/form.tsx';
import { Heading } from '../parts/frame.tsx';
import { LoginRow } from '../parts/login-row.tsx';
import { ModelHealth } from '../parts/model-health.tsx';
import { OllamaAddress } from '../parts/ollama-address.tsx';
import { ScreenOrder } from '../parts/screen-order.tsx';
import { saveSettings } from '../store.ts';
import { whoSpeaks } from '../wording.ts';

function Screens({ screens }: DeskView): ReactNode {
  return (
    <>
      <p>Stand in front of the wall. If two screens are in each other’s place, swap them.</p>
      <ScreenOrder {...screens} />
    </>
  );
}

function Model(view: DeskView): ReactNode {
  const { status, everyday } = view;
  const hasVoice = status.models.some(({ state }) => state === 'working');
  return (
    <>
      <p>
        {whoSpeaks(status)}{' '}
        {hasVoice
          ? 'There is nothing more to do here.'
          : 'To give the agents a language model, install the free program Ollama from ollama.com, open it, and download a model below.'}
      </p>
      <ModelHealth {...view} />
      <DownloadRow />
      <details>
        <summary>Ollama runs on another computer</summary>
        <Form submit={saveSettings}>
          <OllamaAddress saved={everyday.ollamaAddress} />
        </Form>
      </details>
    </>
  );
}

function Unattended({ login }: DeskView): ReactNode {
  return (
    <>
      <p>
        Before you leave it alone, check it, and let it start by itself. The wall blinks once as
        that is switched on.
      </p>
      <Checks />
      <LoginRow {...login} />
    </>
  );
}

function WayBack(): ReactNode {
  const held = navigator.userAgent.includes('Mac') ? ['Command', 'Option'] : ['Ctrl', 'Alt'];
  return (
    <>
      <p>To come back to this window, open the Toki Ante app again while it is running, or press</p>
      <p className="buttons">
        {[...held, 'Shift', 'O'].map((key) => (
          <kbd key={key}>{key}</kbd>
        ))}
      </p>
      <p>It closes by itself after ten minutes untouched.</p>
    </>
  );
}

/** Start at log-in comes last, because switching it on reopens the app and so closes this window. */
const STEPS: [name: string, Step: ComponentType<DeskView>][] = [
  ['The screens', Screens],
  ['A model', Model],
  ['The way back', WayBack],
  ['Leaving it', Unattended],
];

export function WelcomeSection(view: DeskView): ReactNode {
  const [current, setCurrent] = useState(0);
  const [name, Step] = STEPS[current] ?? [];
  const isLast = current === STEPS.length - 1;
  return (
    <>
      <Heading title="Welcome">The show has already begun. Setting it up takes four steps.</Heading>
      <div className="steps">
        {STEPS.map(([title], place) => (
          <button
            key={title}
            aria-current={place === current && 'step'}
            onClick={() => setCurrent(place)}
          >
            {place + 1}. {title}
          </button>
        ))}
      </div>
      <section className="step" aria-label={name}>
        {Step && <Step {...view} />}
      </section>
      <button className="chief" onClick={() => (isLast ? window.close() : setCurrent(current + 1))}>
        {isLast ? 'Done' : 'Next'}
      </button>
    </>
  );
}

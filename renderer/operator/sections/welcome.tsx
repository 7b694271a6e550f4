import type { ReactNode } from 'react';
import type { DeskView } from '../../../shared/protocol/desk.ts';
import { Checks } from '../parts/checks.tsx';
import { DownloadRow } from '../parts/download-row.tsx';
import { Heading, Part } from '../parts/frame.tsx';
import { LoginRow } from '../parts/login-row.tsx';
import { ModelHealth } from '../parts/model-health.tsx';
import { OllamaAddress } from '../parts/ollama-address.tsx';
import { ScreenOrder } from '../parts/screen-order.tsx';
import { SettingsForm } from '../parts/settings-form.tsx';

export function WelcomeSection({ status, screens, login, everyday }: DeskView): ReactNode {
  const hasVoice = status.models.some(({ state }) => state === 'working');
  return (
    <>
      <Heading title="Welcome">
        The show has already begun behind this window. Four steps make it ready to leave alone.
      </Heading>
      <Part title="1. Put the screens in order">
        <ScreenOrder {...screens} />
      </Part>
      <Part title="2. Give the agents a language model">
        <p>{status.voices}</p>
        {!hasVoice && (
          <p className="note">
            Ollama is a free program that runs models on this computer. Install it from ollama.com
            and open it. Then download a model below, and Toki Ante finds it by itself.
          </p>
        )}
        {status.models.map((model) => (
          <ModelHealth key={model.reference} model={model} />
        ))}
        <DownloadRow />
        <SettingsForm>
          {(field) => <OllamaAddress field={field} saved={everyday.ollamaAddress} />}
        </SettingsForm>
      </Part>
      <Part title="3. Let it look after itself">
        <LoginRow {...login} />
        <Checks />
      </Part>
      <Part title="4. Remember the way back">
        <p>
          To open this window again, open the Toki Ante app while it is running, or press{' '}
          <kbd>
            {navigator.userAgent.includes('Mac') ? 'Command + Option' : 'Ctrl + Alt'} + Shift + O
          </kbd>
          . It closes by itself after ten minutes untouched.
        </p>
        <button className="chief" onClick={() => window.close()}>
          Done
        </button>
      </Part>
    </>
  );
}

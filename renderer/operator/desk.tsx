import type { ComponentType, ReactNode } from 'react';
import { SECTIONS } from '../../shared/protocol/desk.ts';
import type { DeskView, Section } from '../../shared/protocol/desk.ts';
import { plural } from '../../shared/protocol/quantities.ts';
import { Notices } from './parts/notices.tsx';
import { LanguageSection } from './sections/language.tsx';
import { MachineSection } from './sections/machine.tsx';
import { ModelsSection } from './sections/models.tsx';
import { RunsSection } from './sections/runs.tsx';
import { SettingsSection } from './sections/settings.tsx';
import { ShowSection } from './sections/show.tsx';
import { WelcomeSection } from './sections/welcome.tsx';
import { useDesk } from './store.ts';
import { headline } from './wording.ts';

const PAGES: Record<Section, { name: string; Page: ComponentType<DeskView> }> = {
  show: { name: 'The show', Page: ShowSection },
  models: { name: 'Models', Page: ModelsSection },
  language: { name: 'The language', Page: LanguageSection },
  runs: { name: 'Earlier runs', Page: RunsSection },
  settings: { name: 'Settings', Page: SettingsSection },
  machine: { name: 'This computer', Page: MachineSection },
  welcome: { name: 'Setting up', Page: WelcomeSection },
};

export function Desk(): ReactNode {
  const view = useDesk((state) => state.view);
  const section = useDesk((state) => state.section);
  if (!view) return null;
  const { Page } = PAGES[section];
  const problems = view.status.problems.filter(({ endedAt }) => endedAt === undefined).length;
  return (
    <>
      <nav>
        <p className="name">Toki Ante</p>
        {SECTIONS.map((id) => (
          <a key={id} href={`#${id}`} aria-current={id === section ? 'page' : undefined}>
            {PAGES[id].name}
          </a>
        ))}
        <footer>
          <p className={view.status.state === 'running' ? 'lamp good' : 'lamp'}>
            {headline(view.status)}
          </p>
          {problems > 0 && (
            <a href="#show" className="lamp trouble">
              {plural(problems, 'problem')}
            </a>
          )}
        </footer>
      </nav>
      <main>
        <Page {...view} />
      </main>
      <Notices />
    </>
  );
}

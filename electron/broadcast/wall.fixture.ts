import { tokiPona } from '../../shared/language/start.ts';
import type { Presentation } from '../../shared/protocol/wall.ts';
import { Broadcaster } from './broadcaster.ts';
import { openingState } from './stage.ts';

export const language = tokiPona();

export const opening = { language, pastPassages: [] };

const presentation: Presentation = {
  title: 'Toki Ante',
  text: '',
  state: 'running',
  replay: false,
  notice: null,
  address: null,
  identifying: false,
};

export const emptyWall = () => new Broadcaster(openingState(opening, presentation));

export const speaker = (id: string) => ({
  id,
  speaker: 'Ilu',
  role: 'keeper',
  model: 'built-in',
  mood: 'bold',
});

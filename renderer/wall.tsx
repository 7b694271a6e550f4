import { createRoot } from 'react-dom/client';
import { SCREENS } from '../shared/protocol/wall.ts';
import './styles/base.css';
import './styles/ink.css';
import './styles/wall.css';
import './styles/transcript.css';
import './styles/entries.css';
import './styles/medallion.css';
import './styles/fable.css';
import './styles/lexicon.css';
import './styles/panels.css';
import './styles/handheld.css';
import { connect } from './wall/connection.ts';
import { receive } from './wall/store.ts';
import { Wall } from './wall/wall.tsx';

const asked = new URLSearchParams(location.search).get('screen');

connect(receive);
// Text is measured as it is set, so the typeface must be there first.
await Promise.allSettled([...document.fonts].map((face) => face.load()));
createRoot(document.getElementById('root') ?? document.body).render(
  <Wall only={SCREENS.find((screen) => screen === asked)} />,
);

import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { SCREENS } from '../shared/protocol/wall.ts';
import './styles/base.css';
import { connect, useStore } from './wall/store.ts';

const asked = new URLSearchParams(location.search).get('screen');
const shown = SCREENS.filter((screen) => asked === null || screen === asked);

function Wall(): ReactNode {
  const wall = useStore((store) => store.wall);
  if (!wall) return null;
  return shown.map((screen) => (
    <main
      key={screen}
      data-screen={screen}
      data-phase={wall.phase}
      data-generation={wall.generation}
      data-state={wall.presentation.state}
    >
      <h1>{wall.presentation.title}</h1>
      {screen === 'transcript'
        ? wall.entries.map(
            (entry) =>
              entry.kind === 'turn' && (
                <p key={entry.id} data-entry="turn">
                  {entry.pieces.map((piece) => piece.text).join('')}
                </p>
              ),
          )
        : wall.language.words.map((word) => (
            <span key={word.id} data-word={word.id} data-spelling={word.spelling}>
              {word.spelling}{' '}
            </span>
          ))}
    </main>
  ));
}

connect();
createRoot(document.getElementById('root') ?? document.body).render(<Wall />);

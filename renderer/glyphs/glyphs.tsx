import type { ReactNode } from 'react';
import { useView } from '../wall/store.ts';
import { freshDecision, type View } from '../wall/view.ts';
import { Ages } from './ages.tsx';
import { Passage } from './passage.tsx';
import { Reading } from './reading.tsx';
import { Redrawing } from './redrawing.tsx';
import { Wheel } from './wheel.tsx';
import { WordScene } from './word-scene.tsx';

const SCENES = {
  word: <WordScene />,
  passage: <Passage />,
  ages: <Ages />,
  redrawing: <Redrawing />,
  reading: <Reading />,
  finale: <Wheel />,
};

/** While the agents are silent, the centre turns from one of these to the next. */
const WHILE_WAITING = ['word', 'ages', 'passage'] as const;
const BEATS_PER_SCENE = 12;

function sceneOf({ wall, words, quiet }: View): keyof typeof SCENES {
  if (wall.finale) return 'finale';
  if (wall.reading) return 'reading';
  if (wall.redrawing && words.has(wall.redrawing.wordId)) return 'redrawing';
  const turn = Math.floor(quiet / BEATS_PER_SCENE);
  const decided = freshDecision(wall)?.change.layer;
  if (turn === 0 && (decided === 'phonetics' || decided === 'grammar')) return 'passage';
  const first = wall.phase === 'grammar' ? 1 : 0;
  return WHILE_WAITING[(first + turn) % WHILE_WAITING.length] ?? 'word';
}

export function Glyphs(): ReactNode {
  const scene = useView(sceneOf);
  return (
    <section key={scene} className="stage scene" data-scene={scene}>
      {SCENES[scene]}
    </section>
  );
}

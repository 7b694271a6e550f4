import type { ReactNode } from 'react';
import { useView } from '../wall/store.ts';
import { rewrittenSentence, freshDecision, type View } from '../wall/view.ts';
import { Ages } from './ages.tsx';
import { Passage } from './passage.tsx';
import { Reading } from './reading.tsx';
import { Redrawing } from './redrawing.tsx';
import { Rewording } from './rewording.tsx';
import { Wheel } from './wheel.tsx';
import { WordScene } from './word-scene.tsx';

const SCENES = {
  word: <WordScene />,
  passage: <Passage />,
  rewording: <Rewording />,
  ages: <Ages />,
  redrawing: <Redrawing />,
  reading: <Reading />,
  finale: <Wheel />,
};

/** While the agents are silent, the centre turns from one of these to the next. */
const WHILE_WAITING = ['word', 'passage', 'ages'] as const;
const BEATS_PER_SCENE = 12;
/** With fewer, there is no history to show yet. */
const FEWEST_AGES = 3;

function sceneOf({ wall, words, quiet, beat }: View): keyof typeof SCENES {
  if (wall.finale) return 'finale';
  if (wall.reading) return 'reading';
  if (wall.redrawing && words.has(wall.redrawing.wordId)) return 'redrawing';
  const turn = Math.floor(quiet / BEATS_PER_SCENE);
  const decided = turn === 0 ? freshDecision(wall)?.change : undefined;
  if (decided && rewrittenSentence(wall) !== undefined) {
    if (decided.layer === 'phonetics') return 'passage';
    if (decided.layer === 'grammar') return 'rewording';
  }
  if (decided?.effects.length) return 'word';
  // Grammar is about sentences, so while it is argued the centre shows no single word.
  const scene =
    wall.phase === 'grammar'
      ? WHILE_WAITING[1 + (Math.floor(beat / (2 * BEATS_PER_SCENE)) % 2)]
      : WHILE_WAITING[turn % WHILE_WAITING.length];
  return scene === 'ages' && wall.pastPassages.length < FEWEST_AGES ? 'passage' : (scene ?? 'word');
}

export function Glyphs(): ReactNode {
  const scene = useView(sceneOf);
  return (
    <div key={scene} className="stage scene" data-scene={scene}>
      {SCENES[scene]}
    </div>
  );
}

import { useMemo, type ReactNode } from 'react';
import type { Effect } from '../../shared/language/change.ts';
import type { WallWord } from '../../shared/protocol/wall.ts';
import { useSweep } from '../ink/motion.ts';
import { SweepLight } from '../ink/sweep-light.tsx';
import { useHandheld } from '../wall/media.ts';
import { useView, useWall } from '../wall/store.ts';
import { freshDecision } from '../wall/view.ts';
import { arrange, type Arrangement, HEIGHT } from './arrangement.ts';
import { Cell } from './cell.tsx';
import { Field } from './field.tsx';
import { Strip } from './strip.tsx';

/** The breadth of the sweep's bright edge, as a share of its way. */
const EDGE = 0.12;

const ON_A_PHONE: Arrangement = { columns: 6, rows: 0, named: true, signSize: 2.6, cellWidth: 5 };

/** What became of a word in this generation, if anything did. */
function fateOf({ lineage }: WallWord, generation: number): Effect['kind'] | undefined {
  if (lineage[0].generation === generation) return 'born';
  return lineage.at(-1)?.generation === generation ? 'form' : undefined;
}

/** Every living word. Only the cells whose props differ are drawn again. */
export function Lexicon(): ReactNode {
  const places = useView((view) => view.places);
  const spoken = useWall((wall) => wall.spoken);
  const tested = useWall(({ reading }) => reading?.words);
  const decision = useWall(freshDecision);
  const ending = useWall(({ finale, generation }) => (finale ? generation : undefined));
  const effects = useMemo(
    () => new Map(decision?.change.effects.map((effect) => [effect.wordId, effect])),
    [decision],
  );
  const sweeps = effects.size > 1 ? decision?.id : undefined;
  const progress = useSweep(ending === undefined ? sweeps : `finale ${ending}`);
  const front = progress * (1 + EDGE);

  const { columns, rows, named, signSize, cellWidth } = useHandheld()
    ? ON_A_PHONE
    : arrange(places.length);
  const grid = {
    gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
    gridTemplateRows: rows > 0 ? `repeat(${rows}, minmax(0, 1fr))` : undefined,
    fontSize: `${signSize}rem`,
    height: named ? undefined : `${HEIGHT}rem`,
  };
  const isHushed = effects.size > 0 || ending !== undefined;
  const litOf = (id: string): 'now' | 'lately' | undefined => {
    if (isHushed) return undefined;
    if (id === spoken.at(-1)) return 'now';
    return spoken.includes(id) || tested?.some(({ wordId }) => wordId === id)
      ? 'lately'
      : undefined;
  };

  const changed =
    ending === undefined
      ? [...effects.keys()]
      : places.flatMap(({ word }) => (fateOf(word, ending) ? word.id : []));

  const cells = places.map(({ word, goneSince }, at) => {
    // The edge leans, like a line of rain.
    const distance = 0.9 * (at / places.length) + 0.1 * ((at % columns) / columns);
    const effect = effects.get(word.id);
    const fate = ending === undefined ? effect?.kind : fateOf(word, ending);
    const isPassed = front > distance + EDGE;
    const lit = litOf(word.id);
    const news = goneSince !== undefined && !effect ? 'gone' : front > distance ? fate : undefined;
    const turning = front > distance && !isPassed;
    if (!named && !lit && !news && !turning) return null;
    // Chromium repaints every later cell when one changes its depth, but not when one is replaced.
    const isRaised = lit === 'now' || news === 'born';
    return (
      <Cell
        key={isRaised ? `${word.id} raised` : word.id}
        word={word}
        room={named ? cellWidth : 0}
        lit={lit}
        news={news}
        old={effect?.kind === 'form' && !isPassed ? effect.before : undefined}
        turning={turning}
        area={`${Math.floor(at / columns) + 1} / ${(at % columns) + 1}`}
      />
    );
  });
  return (
    <section className="upper lexicon">
      <Strip lit={isHushed ? changed : spoken} />
      <p className="divider">
        {isHushed ? 'the words that have changed are lit' : 'each word lights as it is spoken'}
      </p>
      <div
        key={columns}
        className={named ? 'cells scene' : 'cells dense scene'}
        style={grid}
        data-hushed={isHushed ? (effects.size === 1 ? 'for one' : 'for many') : undefined}
      >
        {!named && <Field {...{ places, columns, rows, signSize }} stirring={cells.map(Boolean)} />}
        {cells}
      </div>
      <SweepLight progress={progress} />
    </section>
  );
}

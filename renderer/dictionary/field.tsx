import { memo, useMemo, type ReactNode } from 'react';
import type { WallWord } from '../../shared/protocol/wall.ts';
import { GRID } from '../../shared/script/grid.ts';
import { forNib, NIB } from '../ink/nib.ts';
import type { Place } from '../wall/places.ts';
import { type Arrangement, HEIGHT, WIDTH } from './arrangement.ts';

const RestingSign = memo(function RestingSign(props: {
  word: WallWord;
  left: number;
  top: number;
}): ReactNode {
  const { word, left, top } = props;
  const path = useMemo(() => forNib(word.glyph.join(''), left, top), [word.glyph, left, top]);
  return <path d={path} data-word={word.id} data-spelling={word.spelling} />;
});

interface Props extends Pick<Arrangement, 'columns' | 'rows' | 'signSize'> {
  places: readonly Place[];
  /** By place: whether the word has a cell of its own just now. */
  stirring: readonly boolean[];
}

/** Hundreds of resting signs as one drawing. As a drawing each, they would slow every frame. */
export function Field({ places, stirring, columns, rows, signSize }: Props): ReactNode {
  const [width, height] = [(WIDTH * GRID) / signSize, (HEIGHT * GRID) / signSize];
  const signs = useMemo(
    () =>
      places.map(({ word }, at) => (
        <RestingSign
          key={word.id}
          word={word}
          left={(((at % columns) + 0.5) * width) / columns - GRID / 2}
          top={((Math.floor(at / columns) + 0.5) * height) / rows - GRID / 2}
        />
      )),
    [places, columns, rows, width, height],
  );
  return (
    <svg className="sign field" viewBox={`0 0 ${width} ${height}`} aria-hidden>
      <g {...NIB}>{signs.filter((_, at) => !stirring[at])}</g>
    </svg>
  );
}

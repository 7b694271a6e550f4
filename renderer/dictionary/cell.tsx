import { memo, type ReactNode } from 'react';
import type { Effect } from '../../shared/language/change.ts';
import type { WallWord } from '../../shared/protocol/wall.ts';
import { Sign } from '../ink/sign.tsx';

/** A name is narrowed to fit its cell, but no further than this. */
const NARROWEST = 0.72;
const RULER_SIZE = 100;

let ruler: CanvasRenderingContext2D | null = null;

function widthInEm(text: string): number {
  if (!ruler) {
    ruler = document.createElement('canvas').getContext('2d');
    if (ruler) ruler.font = `${RULER_SIZE}px 'Toki Ante Book'`;
  }
  return (ruler?.measureText(text).width ?? 0) / RULER_SIZE;
}

/** `room` is in ems of the name. */
export function Name({ text, room }: { text: string; room: number }): ReactNode {
  const scale = Math.max(NARROWEST, (room * 0.94) / widthInEm(text));
  const narrowed = { width: `${94 / scale}%`, transform: `scaleX(${scale})` };
  return (
    <span className="name" style={scale < 1 ? narrowed : undefined}>
      {text}
    </span>
  );
}

interface Props {
  word: WallWord;
  /** The width of the cell in rem, or 0 where there is no room for a name. */
  room: number;
  /** "now" for the word last spoken. */
  lit?: 'now' | 'lately' | undefined;
  /** What has just happened to the word; "gone" for the trace of one that died earlier. */
  news?: Effect['kind'] | 'gone' | undefined;
  /** Its spelling before a change that has not yet swept this far. */
  old?: string | undefined;
  /** Whether the sweep is passing over it. */
  turning?: boolean;
  /** Its row and column, as CSS writes them. */
  area: string;
}

export const Cell = memo(function Cell(props: Props): ReactNode {
  const { word, room, lit, news, old, turning, area } = props;
  const isAlive = news !== 'gone' && news !== 'retired';
  return (
    <div
      className="cell"
      style={{ gridArea: area }}
      data-word={isAlive ? word.id : undefined}
      data-spelling={word.spelling}
      data-lit={isAlive ? lit : undefined}
      data-news={news}
      data-turning={turning ? (old ? 'struck' : 'lit') : undefined}
    >
      <Sign glyph={word.glyph} />
      {room > 0 && <Name text={old ?? word.spelling} room={room} />}
    </div>
  );
});

import { useMemo, type ReactNode } from 'react';
import { samplePoints, strokeLength } from '../../shared/script/geometry.ts';
import type { Glyph } from '../../shared/script/glyph.ts';
import { GRID } from '../../shared/script/grid.ts';
import { between, pairStrokes } from './morph.ts';
import { ease, useProgress } from './motion.ts';
import { forNib, NIB } from './nib.ts';

const WRITING_MILLISECONDS = 2400;
/** The pen waits while a new scene fades in. Both at once would redraw the screen in every frame. */
const POISED_MILLISECONDS = 500;
const MORPH_MILLISECONDS = 2400;
/** The time it takes to lift the pen and set it down, as a length of line. */
const LIFT = 25;

/** A small step of the pen, in the glyph's units. */
const DAB = 2;
/** Enough that a curve which fills the medallion shows no corners. */
const PIECES_PER_CURVE = 64;

/** Laid in dabs: a path that grew would be drawn again whole in every frame, with all beneath it. */
function WetStroke({ stroke, drawn }: { stroke: string; drawn: number }): ReactNode {
  const dabs = useMemo(() => {
    const count = Math.max(1, Math.ceil(strokeLength(stroke) / DAB));
    const points = samplePoints(stroke, 2 * count + 1, PIECES_PER_CURVE).map(
      ({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`,
    );
    return Array.from({ length: count }, (_, at) => (
      <path key={at} d={forNib(`M${points.slice(2 * at, 2 * at + 3).join('L')}`)} />
    ));
  }, [stroke]);
  return <g className="wet">{dabs.slice(0, Math.ceil(drawn * dabs.length))}</g>;
}

function Strokes({ glyph, dying }: { glyph: Glyph; dying: boolean }): ReactNode {
  const writing = WRITING_MILLISECONDS * (dying ? 2 : 1);
  const inAll = POISED_MILLISECONDS + writing;
  const elapsed = (useProgress(glyph, inAll) * inAll - POISED_MILLISECONDS) / writing;
  const progress = dying ? 1 - elapsed : elapsed;
  const strokes = useMemo(() => {
    const efforts = glyph.map((stroke) => strokeLength(stroke) + LIFT);
    const upTo = (end: number): number =>
      efforts.slice(0, end).reduce((sum, each) => sum + each, 0);
    const whole = upTo(glyph.length);
    return glyph.map((stroke, at) => ({
      stroke,
      path: forNib(stroke),
      start: upTo(at) / whole,
      end: upTo(at + 1) / whole,
    }));
  }, [glyph]);
  return strokes.map(({ stroke, path, start, end }, at) => {
    if (progress <= start) return null;
    if (progress >= end) return <path key={at} d={path} />;
    const drawn = ease((progress - start) / (end - start));
    return <WetStroke key={at} stroke={stroke} drawn={drawn} />;
  });
}

function Morph({ from, to }: { from: Glyph; to: Glyph }): ReactNode {
  const progress = useProgress(to, MORPH_MILLISECONDS);
  const pairing = useMemo(() => pairStrokes(from, to), [from, to]);
  const path = progress < 1 ? between(pairing, ease(progress)) : to.join('');
  return <path d={forNib(path)} className={progress < 1 ? 'wet' : undefined} />;
}

/** The circle that holds these strokes. A sign that is small by nature is not blown up to fill it. */
function circleRound(strokes: Glyph): { x: number; y: number; radius: number } {
  const points = strokes.flatMap((stroke) => samplePoints(stroke, 24));
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  const [x, y] = [middle(points.map(({ x }) => x)), middle(points.map(({ y }) => y))];
  const reach = points.map((point) => Math.hypot(point.x - x, point.y - y));
  return { x, y, radius: Math.max(GRID * 0.38, ...reach) };
}

interface Props {
  glyph: Glyph;
  /** The older shape that it moves out of. */
  from?: Glyph | undefined;
  /** Takes the strokes back, last first, until only the underdrawing is left. */
  dying?: boolean;
}

/** A large glyph, written stroke by stroke over its underdrawing. */
export function GreatSign({ glyph, from, dying = false }: Props): ReactNode {
  const { x, y, radius } = useMemo(() => circleRound([...glyph, ...(from ?? [])]), [glyph, from]);
  const viewBox = `${x - radius} ${y - radius} ${2 * radius} ${2 * radius}`;
  return (
    <svg className="sign great" viewBox={viewBox} aria-hidden>
      <g {...NIB} strokeWidth={(NIB.strokeWidth * 1.6 * radius) / GRID}>
        <path className="underdrawing" d={forNib((from ?? glyph).join(''))} />
        {from ? (
          <Morph from={from} to={glyph} />
        ) : (
          <Strokes key={String(dying)} glyph={glyph} dying={dying} />
        )}
      </g>
    </svg>
  );
}

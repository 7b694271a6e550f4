import { useMemo, type ReactNode } from 'react';
import { strokeLength } from '../../shared/script/geometry.ts';
import type { Glyph } from '../../shared/script/glyph.ts';
import { between, pairStrokes } from './morph.ts';
import { ease, useProgress } from './motion.ts';
import { forNib, NIB, VIEW_BOX } from './nib.ts';

const WRITING_MILLISECONDS = 2400;
const MORPH_MILLISECONDS = 2400;
/** The time it takes to lift the pen and set it down, as a length of line. */
const LIFT = 25;

function Strokes({ glyph }: { glyph: Glyph }): ReactNode {
  const progress = useProgress(glyph, WRITING_MILLISECONDS);
  const strokes = useMemo(() => {
    const efforts = glyph.map((stroke) => strokeLength(stroke) + LIFT);
    const upTo = (end: number): number =>
      efforts.slice(0, end).reduce((sum, each) => sum + each, 0);
    const whole = upTo(glyph.length);
    return glyph.map((stroke, at) => ({
      path: forNib(stroke),
      start: upTo(at) / whole,
      end: upTo(at + 1) / whole,
    }));
  }, [glyph]);
  return strokes.map(({ path, start, end }, at) => {
    if (progress <= start) return null;
    if (progress >= end) return <path key={at} d={path} />;
    const drawn = ease((progress - start) / (end - start));
    return <path key={at} d={path} className="wet" pathLength={1} strokeDasharray={`${drawn} 2`} />;
  });
}

function Morph({ from, to }: { from: Glyph; to: Glyph }): ReactNode {
  const progress = useProgress(to, MORPH_MILLISECONDS);
  const pairing = useMemo(() => pairStrokes(from, to), [from, to]);
  const path = progress < 1 ? between(pairing, ease(progress)) : to.join('');
  return <path d={forNib(path)} className={progress < 1 ? 'wet' : undefined} />;
}

/** A large glyph, written stroke by stroke over its underdrawing or moving out of an older shape. */
export function GreatSign({ glyph, from }: { glyph: Glyph; from?: Glyph | undefined }): ReactNode {
  return (
    <svg className="sign great" viewBox={VIEW_BOX} aria-hidden>
      <g {...NIB} strokeWidth={NIB.strokeWidth * 0.8}>
        <path className="underdrawing" d={forNib((from ?? glyph).join(''))} />
        {from ? <Morph from={from} to={glyph} /> : <Strokes glyph={glyph} />}
      </g>
    </svg>
  );
}

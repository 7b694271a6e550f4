import type { Rectangle } from 'electron';
import { SCREENS } from '../../../shared/protocol/wall.ts';

export interface Monitor {
  bounds: Rectangle;
  /** The bounds less any menu bar, dock or panel. */
  workArea: Rectangle;
}

export interface Place {
  bounds: Rectangle;
  fullScreen: boolean;
}

const isPortrait = ({ bounds }: Monitor): boolean => bounds.height > bounds.width;

/**
 * The monitors of the wall, from left to right. Position is all that identifies one: ids and names
 * change from one start of the computer to the next.
 */
export function wallMonitors(all: readonly Monitor[]): Monitor[] {
  const distinct = all
    .toSorted((a, b) => a.bounds.x - b.bounds.x || a.bounds.y - b.bounds.y)
    .filter(({ bounds }, at, sorted) => {
      const before = sorted[at - 1]?.bounds;
      const mirrors = before?.x === bounds.x && before.y === bounds.y;
      return !mirrors;
    });
  // A landscape monitor beside three portraits is the operator's.
  const portraits = distinct.filter(isPortrait);
  return (portraits.length >= SCREENS.length ? portraits : distinct).slice(0, SCREENS.length);
}

function panes({ bounds, workArea }: Monitor, count: number): Place[] {
  if (count === 1) return [{ bounds, fullScreen: true }];
  const edge = (at: number): number => workArea.x + Math.round((workArea.width * at) / count);
  return Array.from({ length: count }, (_, at) => ({
    bounds: { ...workArea, x: edge(at), width: edge(at + 1) - edge(at) },
    fullScreen: false,
  }));
}

/** Three places from left to right, or none when there is no monitor at all. */
export function layOut(monitors: readonly Monitor[]): Place[] {
  const widths = monitors.map(({ bounds }) => bounds.width);
  const widest = widths.lastIndexOf(Math.max(...widths));
  const homeless = SCREENS.length - monitors.length;
  return monitors.flatMap((monitor, at) => panes(monitor, at === widest ? 1 + homeless : 1));
}

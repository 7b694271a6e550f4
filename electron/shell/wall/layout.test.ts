import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut, type Monitor, wallMonitors } from './layout.ts';

const MENU_BAR = 24;

const monitor = (x: number, width = 1080, height = 1920): Monitor => ({
  bounds: { x, y: 0, width, height },
  workArea: { x, y: MENU_BAR, width, height: height - MENU_BAR },
});

const placed = (...monitors: Monitor[]) =>
  layOut(wallMonitors(monitors)).map(({ bounds, fullScreen }) => [
    bounds.x,
    bounds.width,
    fullScreen ? 'full' : 'pane',
  ]);

test('three monitors get a screen each from left to right, in whatever order they are listed', () => {
  expect(placed(monitor(1080), monitor(-1080), monitor(0))).toEqual([
    [-1080, 1080, 'full'],
    [0, 1080, 'full'],
    [1080, 1080, 'full'],
  ]);
});

test('a landscape monitor beside three portraits is left to the operator', () => {
  const places = placed(monitor(0, 1920, 1080), monitor(1920), monitor(3000), monitor(4080));
  expect(places.map(([x]) => x)).toEqual([1920, 3000, 4080]);
});

test('of two monitors the wider takes two screens', () => {
  expect(placed(monitor(0, 1920, 1080), monitor(1920))).toEqual([
    [0, 960, 'pane'],
    [960, 960, 'pane'],
    [1920, 1080, 'full'],
  ]);
});

test('a laptop gets three panes below its menu bar, and a mirror of it changes nothing', () => {
  const laptop = monitor(0, 1440, 900);
  expect(layOut(wallMonitors([laptop, laptop])).map(({ bounds }) => bounds)).toEqual(
    [0, 480, 960].map((x) => ({ x, y: MENU_BAR, width: 480, height: 876 })),
  );
});

test('no monitor gives no place', () => {
  expect(placed()).toEqual([]);
});

test('on up to three monitors of any width, three screens cover them with no gap or overlap', () => {
  const widths = fc.array(fc.integer({ min: 640, max: 3840 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(widths, (widths) => {
      let right = 0;
      const monitors = widths.map((width) => monitor((right += width) - width, width));
      const boxes = layOut(wallMonitors(monitors)).map(({ bounds }) => bounds);
      expect(boxes).toHaveLength(3);
      expect([...boxes.map(({ x }) => x), right]).toEqual([
        0,
        ...boxes.map(({ x, width }) => x + width),
      ]);
    }),
    { seed: 1 },
  );
});

import { GRID, PEN_WIDTH } from '../../shared/script/grid.ts';

/*
 * A broad nib, from a round SVG pen: the drawing is stretched across the nib, stroked, and squashed
 * back. Every line ends up where it was, but thick one way and thin the other.
 */
const ANGLE = (-35 * Math.PI) / 180;
const THINNESS = 0.42;
const [COS, SIN] = [Math.cos(ANGLE), Math.sin(ANGLE)];

export const VIEW_BOX = `0 0 ${GRID} ${GRID}`;

/** The attributes of whatever holds paths made by `forNib`. */
export const NIB = {
  transform: `matrix(${COS} ${SIN} ${-SIN * THINNESS} ${COS * THINNESS} 0 0)`,
  strokeWidth: PEN_WIDTH * 1.45,
};

const rounded = (value: number): number => Math.round(value * 100) / 100;

/** `left` and `top` move the drawing, so that many can share one pen. */
export function forNib(path: string, left = 0, top = 0): string {
  return path.replace(/(-?[\d.]+) (-?[\d.]+)/g, (_, across: string, down: string) => {
    const [x, y] = [Number(across) + left, Number(down) + top];
    return `${rounded(x * COS + y * SIN)} ${rounded((y * COS - x * SIN) / THINNESS)}`;
  });
}

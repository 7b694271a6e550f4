// Redraws assets/icons. Needs ImageMagick: node build/packaging/draw-icons.ts
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '../../assets/icons');
const GROUND = '#14110e';
const INK = '#efe6d4';
const GOLD = '#dcb46a';

/** On a grid of 32: a mouth, and above it speech that bends, rests or cries out. */
const MOUTH = 'M 9 21.5 A 7 7 0 0 0 23 21.5 A 7 7 0 0 0 9 21.5 Z';
const SPEECH = {
  '': 'M 9.2 11.8 L 5.5 6.5 M 16 10 L 16 3.5 M 22.8 11.8 C 26.6 10.6 23 7 27.4 5.6',
  '-paused': 'M 12.5 10 L 12.5 3 M 19.5 10 L 19.5 3',
  '-problem': 'M 16 3 L 16 10 M 16 21.4 L 16 21.6',
};

/** ImageMagick flattens curves before it scales them, so they are enlarged first. */
const ZOOM = 64;
const enlarged = (path: string): string =>
  path.replace(/[\d.]+/g, (number) => String(Number(number) * ZOOM));

function pen(path: string, colour: string, width: number): string {
  const style = `fill none stroke '${colour}' stroke-width ${width * ZOOM} stroke-linecap round`;
  return `${style} stroke-linejoin round path '${enlarged(path)}'`;
}

function tile(inset: number, radius: number): string {
  const far = 32 - inset;
  const corners = enlarged(`${inset},${inset} ${far},${far} ${radius},${radius}`);
  return `fill '${GROUND}' roundrectangle ${corners}`;
}

const shrunk = (scale: number): string =>
  `translate ${enlarged(`${16 - 16 * scale},${16 - 16 * scale}`)} scale ${scale},${scale}`;

function draw(name: string, pixels: number, density: number, parts: string[]): void {
  execFileSync('convert', [
    ...['-size', '2048x2048', 'xc:none', '-draw', parts.join(' ')],
    ...['-resize', `${pixels}x${pixels}`, '-strip', '-units', 'PixelsPerInch'],
    ...['-density', String(density), `PNG32:${join(FOLDER, name)}`],
  ]);
}

// macOS expects the tile to leave a tenth of the picture clear on each side.
draw('icon.png', 1024, 144, [
  tile(3.1, 5.8),
  shrunk(0.6),
  pen(MOUTH, INK, 1.9),
  pen(SPEECH[''], GOLD, 1.9),
]);

for (const [state, speech] of Object.entries(SPEECH)) {
  const template = [pen(`${MOUTH} ${speech}`, 'black', 2.8)];
  draw(`tray${state}Template.png`, 16, 72, template);
  draw(`tray${state}Template@2x.png`, 32, 144, template);
  const accent = state === '-problem' ? '#f08a6c' : GOLD;
  draw(`tray${state}.png`, 48, 72, [
    tile(0, 6),
    shrunk(0.8),
    pen(MOUTH, INK, 2.8),
    pen(speech, accent, 2.8),
  ]);
}

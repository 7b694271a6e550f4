import { isVowel } from '../language/sounds/features.ts';
import type { Form, WordClass } from '../language/word.ts';
import type { Random } from '../random.ts';
import { FIELD, dot, fitted, mapPath, ring } from './figure.ts';
import type { Figure } from './figure.ts';
import { across, alignment, heading, moved, polyline, trace } from './geometry.ts';
import type { Path, Point } from './geometry.ts';
import { readPathData } from './path-data.ts';

const CENTRE: Point = { x: 0, y: 0 };

/** Drawn about the origin. */
export const RADICALS: Record<WordClass, { name: string; figure: Figure }> = {
  entity: { name: 'box', figure: readPathData('M-20 -20V20H20V-20Z') },
  action: { name: 'diagonal cross', figure: readPathData('M-21 -21L21 21M21 -21L-21 21') },
  quality: { name: 'diamond', figure: readPathData('M0 -25L-25 0L0 25L25 0Z') },
  relation: { name: 'bridge', figure: readPathData('M-29 20H-18V-2C-18 -26 18 -26 18 -2V20H29') },
  abstract: { name: 'octagon', figure: readPathData('M-9 -23L-23 -9V9L-9 23H9L23 9V-9L9 -23Z') },
};

/** Kindred sounds share a direction. Each sound's place in its list chooses the tip of the stem. */
export const STEMS = [
  { name: 'up', x: 0, y: -1, sounds: ['t', 'd', 'θ', 'ð', 'ts', 'dz'] },
  { name: 'up and right', x: 1, y: -1, sounds: ['s', 'z', 'ʃ', 'ʒ', 'tʃ', 'dʒ'] },
  { name: 'right', x: 1, y: 0, sounds: ['k', 'g', 'x', 'ɣ', 'h', 'c', 'q', 'ʔ'] },
  { name: 'down and right', x: 1, y: 1, sounds: ['j', 'w'] },
  { name: 'down', x: 0, y: 1, sounds: ['l', 'r'] },
  { name: 'down and left', x: -1, y: 1, sounds: ['m'] },
  { name: 'left', x: -1, y: 0, sounds: ['p', 'b', 'f', 'v'] },
  { name: 'up and left', x: -1, y: -1, sounds: ['n', 'ŋ', 'ɲ'] },
];

/** Drawn for a stem that points right and ends at the origin; `inset` shortens the stem. */
const TIPS = [
  { inset: 0, data: '' },
  { inset: 0, data: 'M0 -13V13' },
  { inset: 12, data: 'M0 -12L-12 0L0 12' },
  { inset: 0, data: 'M-12 -12L0 0L-12 12' },
  { inset: 16, data: 'M-16 0A9 9 0 0 0 2 0A9 9 0 0 0 -16 0' },
  { inset: 12, data: 'M0 -13C-16 -13 -16 13 0 13' },
  { inset: 0, data: 'M0 0V19' },
  { inset: 0, data: 'M0 0V-19' },
].map(({ inset, data }) => ({ inset, figure: data ? readPathData(data) : [] }));

/** Each place belongs to one of Toki Pona's vowels, as a dot; its kin are a ring, then a dash. */
export const VOWEL_PLACES = [
  { name: 'in the radical', side: 0, onStem: false, sounds: ['a', 'æ', 'ə'] },
  { name: 'left of the radical', side: -1, onStem: false, sounds: ['e', 'ø', 'ɛ'] },
  { name: 'left of the stem', side: -1, onStem: true, sounds: ['i', 'y', 'ɨ'] },
  { name: 'right of the radical', side: 1, onStem: false, sounds: ['o', 'ɔ'] },
  { name: 'right of the stem', side: 1, onStem: true, sounds: ['u', 'ʉ'] },
];

const UP: Point = { x: 0, y: -1 };
const STEM_LENGTH = 38;

interface Syllable {
  /** The first consonant before the vowel, the vowel, and the consonant that closes it; or ''. */
  onset: string;
  vowel: string;
  coda: string;
}

/** The sounds that a rule-made glyph records of the syllable at this index. */
export function syllableOf(form: Form, index = 0): Syllable {
  const nuclei = form.flatMap((sound, at) => (isVowel(sound) ? [at] : []));
  const at = nuclei[index] ?? form.length;
  const consonant = (sound = ''): string => (isVowel(sound) ? '' : sound);
  return {
    onset: consonant(index === 0 ? form[0] : form[at - 1]),
    vowel: form[at] ?? '',
    coda: nuclei[index + 1] === at + 2 ? '' : consonant(form[at + 1]),
  };
}

/** How far a radical reaches from its middle in one direction; 0 where it is open. */
function reach(radical: Figure, direction: Point): number {
  const onRay = radical
    .flatMap((path) => trace(path, 2))
    .filter((point) => Math.abs(alignment(point, across(direction))) <= 1.1);
  return Math.max(0, ...onRay.map((point) => alignment(point, direction)));
}

const beyond = (radical: Figure, direction: Point, gap: number): Point =>
  moved(CENTRE, direction, Math.max(18, reach(radical, direction)) + gap);

function directionOf(onset: string): Point | undefined {
  const stem = STEMS.find(({ sounds }) => sounds.includes(onset));
  return stem && heading(CENTRE, stem);
}

function stemOf(radical: Figure, direction: Point, length: number, onset = ''): Path[] {
  const kin = STEMS.find(({ sounds }) => sounds.includes(onset))?.sounds ?? [];
  const tip = TIPS[kin.indexOf(onset)] ?? { inset: 0, figure: [] };
  const end = beyond(radical, direction, length);
  const place = ({ x, y }: Point): Point => moved(moved(end, direction, x), across(direction), y);
  return [
    polyline([moved(CENTRE, direction, reach(radical, direction)), place({ x: -tip.inset, y: 0 })]),
    ...tip.figure.map((path) => mapPath(path, place)),
  ];
}

function vowelMark(radical: Figure, direction: Point, vowel: string): Path[] {
  const place = VOWEL_PLACES.find(({ sounds }) => sounds.includes(vowel));
  if (!place) return [];
  const rank = place.sounds.indexOf(vowel);
  const room = rank === 1 ? 5 : 0;
  const sideways = moved(CENTRE, across(direction), place.side);
  const crossed = radical === RADICALS.action.figure || reach(radical, direction) === 0;
  let at = CENTRE;
  if (place.onStem) at = moved(beyond(radical, direction, 18), sideways, 21 + room);
  else if (place.side !== 0) at = beyond(radical, sideways, 14 + room);
  else if (crossed) at = beyond(radical, moved(CENTRE, direction, -1), 13 + room);
  if (rank === 2) return [polyline([moved(at, direction, -7), moved(at, direction, 7)])];
  return [rank === 1 ? ring(at, 8) : dot(at)];
}

/** Straight for a nasal, the only coda of Toki Pona, and askew for any other. */
function codaTick(radical: Figure, direction: Point, coda: string): Path[] {
  if (!coda) return [];
  const middle = beyond(radical, direction, 14);
  const skew = ['n', 'm', 'ŋ', 'ɲ'].includes(coda) ? 0 : 5;
  const end = (side: number): Point =>
    moved(moved(middle, across(direction), side * 10), direction, side * skew);
  return [polyline([end(-1), end(1)])];
}

/**
 * Glyphs for a root, plainest first: its class and first syllable, then with the second syllable's
 * vowel and onset too, then with a second stem in each free direction.
 */
export function* rootFigures(form: Form, wordClass: WordClass): Generator<Figure> {
  const radical = RADICALS[wordClass].figure;
  const [first, second] = [syllableOf(form, 0), syllableOf(form, 1)];
  const direction = directionOf(first.onset) ?? UP;
  const stem = first.onset ? stemOf(radical, direction, STEM_LENGTH, first.onset) : [];
  const marks = [
    ...codaTick(radical, direction, first.coda),
    ...vowelMark(radical, direction, first.vowel),
  ];
  const secondDot = second.vowel === first.vowel ? [] : vowelMark(radical, direction, second.vowel);
  const spurs = [directionOf(second.onset), ...STEMS.map((way) => heading(CENTRE, way))];
  const drawn = (...more: Path[]): Figure =>
    fitted([...radical, ...stem, ...marks, ...more], FIELD, 1, 1.3);
  yield drawn();
  yield drawn(...secondDot);
  for (const spur of spurs) {
    if (!spur || (first.onset && alignment(spur, direction) > 0.5)) continue;
    const paths = stemOf(radical, spur, 24);
    yield drawn(...paths);
    yield drawn(...paths, ...secondDot);
  }
}

/** The last resort, of which there are more than any lexicon can use: the radical over a key pattern. */
export function keyedFigure(wordClass: WordClass, random: Random): Figure {
  const radical = fitted(RADICALS[wordClass].figure, { left: 34, top: 10, width: 32, height: 28 });
  const pegs = [0, 1, 2, 3, 4].flatMap((x) => [0, 1, 2].map((y) => ({ x, y })));
  const walk = [random.pick(pegs)];
  for (let steps = random.integer(5, 10); steps > 0; steps--) {
    const last = walk.at(-1) ?? CENTRE;
    const free = pegs.filter(
      (peg) => !walk.includes(peg) && Math.abs(peg.x - last.x) + Math.abs(peg.y - last.y) === 1,
    );
    if (free.length > 0) walk.push(random.pick(free));
  }
  return [...radical, polyline(walk.map(({ x, y }) => ({ x: 10 + 20 * x, y: 50 + 20 * y })))];
}

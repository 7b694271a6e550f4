import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokiPona } from '../language/start.ts';
import { faultOf } from './faults.ts';
import { type Glyph, glyphSchema } from './glyph.ts';
import { difference } from './likeness.ts';
import { readDrawing } from './read-drawing.ts';
import { wordOf } from './script.fixture.ts';
import { glyphToSvg } from './svg.ts';

const language = tokiPona();
const read = (svg: string) => readDrawing(svg, language, 'suli');

function glyphOf(svg: string): Glyph {
  const result = read(svg);
  if ('refusal' in result) throw new Error(result.refusal);
  return result.glyph;
}

const FLAG = ['M20 90L20 10L80 30L20 50'];

test.each([
  '<svg viewBox="0 0 100 100"><path d="M20 90V10L80 30 20 50"/></svg>',
  "<svg viewBox='0 0 10 10'><polyline points='2,9 2,1 8,3 2,5'/></svg>",
  '<path d="m200 900v-800l600 200-600 200">',
  'Here it is:\n```svg\n<SVG><PATH D="M20 90V10L80 30 20 50"></PATH></SVG>\n```',
  '<svg viewBox="-5 -5 10 10"><g transform="scale(-1 1)"><path d="M3 4V-4L-3-2 3 0"/></g></svg>',
  '<path transform="rotate(90)" d="M90-20H10L30-80 50-20"/>',
  '<defs><path id="a" d="M0 80V0L60 20 0 40"/></defs><use href="#a" x="20" y="10"/>',
  '<svg width="100" height="100"><rect width="100%" height="100%" fill="#fff"/><path d="M20 90V10L80 30 20 50"/></svg>',
  '<path d=\\"M20 90V10L80 30 20 50\\"/>',
  'M20 90 L20 10 L80 30 L20 50',
  '<svg onload="x()"><script>x()</script><image href="http://a.test/a"/><path onclick="x()" d="M20 90V10L80 30 20 50"/></svg>',
])('the same flag is read from %s', (svg) => {
  expect(glyphOf(svg)).toEqual(FLAG);
});

test('every shape and curve becomes a stroke, in the order drawn', () => {
  const glyph = glyphOf(`
    <rect x="10" y="10" width="30" height="30" rx="5"/><ellipse cx="75" cy="25" rx="15" ry="10"/>
    <polygon points="10,90 25,60 40,90"/><path d="M55 60q8-10 16 0t16 0M55 85a16 12 0 0 1 32 0"/>
    <circle cx="50" cy="50" r="1"/><line x1="55" y1="98" x2="87" y2="98"/>`);
  expect(glyph.map((stroke) => stroke.endsWith('Z'))).toEqual([
    ...[true, true, true],
    ...[false, false, true, false],
  ]);
});

test('each glyph of the script survives being written and read', () => {
  for (const { id, glyph } of language.words.filter(({ id }) => id !== 'lili')) {
    const result = readDrawing(glyphToSvg(glyph), language, id);
    expect('glyph' in result && difference(result.glyph, glyph), id).toBeLessThan(0.04);
  }
});

const lines = (count: number, gap: number) =>
  Array.from({ length: count }, (_, at) => `<path d="M0 ${at * gap}H80"/>`).join('');

test.each([
  ['', 'no lines'],
  ['<svg><text>suli</text></svg>', 'no lines'],
  ['<circle cx="50" cy="50" r="40" fill="black"/>', 'blot'],
  ['<path d="M10 10H90V60L50 90H10Z" fill="black"/>', 'blot'],
  [lines(6, 3), 'blot'],
  [lines(13, 9), '13 strokes'],
  [`<path d="M0 0${'l1 9 1-9'.repeat(300)}"/>`, 'too intricate'],
  [glyphToSvg(wordOf(language, 'kala').glyph), 'glyph of kala'],
  ['<path d="M0 0L1e999 4"/>', /out of range|malformed/],
  ['<path d="M0 0 banana"/>', 'malformed'],
  ['<g>'.repeat(17), 'nested more than 16'],
  ['<line/>'.repeat(201), 'more than 200 elements'],
  [' '.repeat(20_001), 'longer than 20000'],
  ['<g id="a"><use href="#a"/><use href="#a"/></g>', 'repeats itself'],
])('drawing %# is refused with its cause', (svg, cause) => {
  expect(read(svg)).toEqual({ refusal: expect.stringMatching(cause) });
});

test('whatever is written gives sound strokes or a refusal that holds no markup', () => {
  const number = fc.oneof(fc.integer({ min: -50, max: 150 }), fc.double());
  const command = fc
    .tuple(fc.constantFrom(...'LlCcQqTtAaHVZM'), fc.array(number, { maxLength: 7 }))
    .map(([name, numbers]) => name + numbers.join(' '));
  const piece = fc.oneof(
    fc.array(command).map((commands) => `<path d="M9 9${commands.join('')}"/>`),
    fc.tuple(number, number, number).map(([x, y, r]) => `<circle cx="${x}" cy="${y}" r="${r}"/>`),
    fc.tuple(number, number).map(([w, h]) => `<rect width="${w}" height="${h}"/>`),
    fc.tuple(number, number).map(([a, b]) => `<g transform="skewX(${a}) scale(${b})">`),
    fc.string(),
  );
  const property = fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
    const result = read(pieces.join(''));
    if ('refusal' in result) return void expect(result.refusal).not.toMatch(/[<>]/);
    expect(glyphSchema.safeParse(result.glyph).success).toBe(true);
    expect(faultOf(result.glyph, language, 'suli')).toBeUndefined();
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

import { codePointOf, type Typeface } from './typeface.ts';

const [SINGLE, LIGATURE, IN_CONTEXT] = [1, 4, 6];

const ascending = (ids: Iterable<number>): number[] => [...new Set(ids)].sort((a, b) => a - b);
const coverage = (ids: Iterable<number>): object => ({ format: 1, glyphs: ascending(ids) });
const lookup = (lookupType: number, ...subtables: object[]): object => ({
  lookupType,
  lookupFlag: 0,
  subtables,
});

interface Typed {
  first: number;
  components: number[];
  ligGlyph: number;
}

/** The longest go first, or `pon` would swallow the start of `pona`. */
function longWords(words: readonly Typed[]): object {
  const firsts = ascending(words.map(({ first }) => first));
  const longestFirst = words.toSorted((a, b) => b.components.length - a.components.length);
  return lookup(LIGATURE, {
    substFormat: 1,
    coverage: coverage(firsts),
    ligatureSets: firsts.map((id) => longestFirst.filter(({ first }) => first === id)),
  });
}

/** A word of one letter is no ligature. It becomes its glyph only when nothing is joined to it. */
function loneLetters(words: readonly Typed[], joining: number[]): [rule: object, swap: object] {
  const sorted = words.toSorted((a, b) => a.first - b.first);
  const letters = coverage(sorted.map(({ first }) => first));
  const context = (before: object[], after: object[], lookupRecords: object[]): object => ({
    substFormat: 3,
    backtrackCoverage: before,
    inputCoverage: [letters],
    lookaheadCoverage: after,
    lookupRecords,
  });
  const substitute = sorted.map(({ ligGlyph }) => ligGlyph);
  return [
    lookup(
      IN_CONTEXT,
      context([coverage(joining)], [], []),
      context([], [coverage(joining)], []),
      context([], [], [{ sequenceIndex: 0, lookupListIndex: 2 }]),
    ),
    lookup(SINGLE, { substFormat: 2, coverage: letters, substitute }),
  ];
}

/** The GSUB table that turns typed words into glyphs, in the shape that opentype.js writes. */
export function ligaturesOf(typeface: Typeface, idOf: (codePoint: number) => number): object {
  const words = [...typeface.spellings].map(([spelling, codePoint]): Typed => {
    const [first = 0, ...components] = Array.from(spelling, codePointOf).map(idOf);
    return { first, components, ligGlyph: idOf(codePoint) };
  });
  const joining = typeface.sorts
    .flatMap(({ codePoints }) => codePoints)
    .filter((codePoint) => /[\p{L}\p{Co}·]/u.test(String.fromCodePoint(codePoint)))
    .map(idOf);
  const script = {
    defaultLangSys: { reserved: 0, reqFeatureIndex: 0xffff, featureIndexes: [0] },
    langSysRecords: [],
  };
  return {
    version: 1,
    scripts: ['DFLT', 'latn'].map((tag) => ({ tag, script })),
    features: [{ tag: 'liga', feature: { params: 0, lookupListIndexes: [0, 1] } }],
    lookups: [
      longWords(words.filter(({ components }) => components.length > 0)),
      ...loneLetters(
        words.filter(({ components }) => components.length === 0),
        joining,
      ),
    ],
  };
}

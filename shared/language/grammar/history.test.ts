import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createRandom } from '../../random.ts';
import { findMentions } from '../mentions.ts';
import { setPuzzle, solvePuzzle } from '../puzzle.ts';
import { obeys } from '../sounds/phonology.ts';
import { readSpelling } from '../sounds/spelling.ts';
import { tokiPona } from '../start.ts';
import { fableIn } from '../translation/fable.ts';
import { FEATURES } from './features.ts';
import { CLAUSE_ORDERS, grammarChangeSchema, grammarSchema, markerCount } from './grammar.ts';
import { hear } from './hear.ts';
import { attempt, history } from './history.fixture.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import { type Meaning, sameMeaning } from './meaning.ts';
import { clausesOf } from './meanings.fixture.ts';
import { parse } from './parse.ts';
import { say, sentenceOf, textOf } from './render.ts';
import { sampleOf } from './samples.ts';
import { segment } from './segment.ts';
import { specifyGrammar } from './specify.ts';
import { paradigms } from './tables.ts';
import { isUnderstood } from './understanding.ts';

const eras = ['ash', 'birch'].flatMap((seed) => [
  ...history(seed, 100, tokiPona(), ['phonetics', 'grammar']),
]);
const languages = eras.map(({ language }) => language);
const someLanguages = languages.filter(({ generation }) => generation % 10 === 0);

function heardAs(speech: Speech, meaning: Meaning): Meaning | undefined {
  const words = say(speech, meaning).map(({ text }) => hear(speech, text));
  return parse(speech, words)?.meaning;
}

describe('as sounds and grammar change together', () => {
  test('the passage parses back to its meaning in every generation', () => {
    for (const language of languages) {
      for (const { meaning } of fableIn(lexiconOf(language.words))) {
        expect(sameMeaning(heardAs(language, meaning)!, meaning)).toBe(true);
      }
    }
  });

  test('a random sentence is read as it was meant, or as another that sounds the same', () => {
    const outcomes = someLanguages.flatMap((language) =>
      fc.sample(clausesOf(language), { seed: 1, numRuns: 30 }).map((meaning) => {
        const heard = heardAs(language, meaning)!;
        expect(textOf(say(language, heard))).toBe(textOf(say(language, meaning)));
        expect(isUnderstood(language, meaning)).toBe(sameMeaning(heard, meaning));
        return sameMeaning(heard, meaning);
      }),
    );
    expect(outcomes.filter(Boolean).length / outcomes.length).toBeGreaterThan(0.93);
  });

  test('every form can be said, and has as many parts as its gloss', () => {
    const seams = (text: string) => text.replace(/[^-~]/g, '');
    for (const language of someLanguages) {
      for (const meaning of fc.sample(clausesOf(language), { seed: 2, numRuns: 30 })) {
        for (const word of say(language, meaning)) {
          expect(obeys(language.phonology, readSpelling(word.text)!), word.text).toBe(true);
          expect(seams(segment(language, word)), word.text).toBe(seams(word.gloss));
        }
      }
    }
  });

  test('the specification is short, and shows each marker in a sentence as it is really said', () => {
    for (const language of someLanguages) {
      const text = specifyGrammar(language);
      expect(text.length).toBeLessThan(5500);
      for (const feature of FEATURES.filter((each) => markerCount(language.grammar, each) > 0)) {
        const { meaning, english } = sampleOf(language, feature);
        expect(text).toContain(`\`${sentenceOf(language, meaning).slice(0, -1)}\` “${english}”`);
      }
      for (const { columns, rows } of paradigms(language)) {
        for (const row of rows) expect(row.filter(Boolean)).toHaveLength(columns.length);
      }
    }
  });

  test('every grammar survives being stored', () => {
    for (const { grammar } of someLanguages) {
      expect(grammarSchema.parse(JSON.parse(JSON.stringify(grammar)))).toEqual(grammar);
    }
  });

  test('every word of a sentence is found in a turn, however it is inflected', () => {
    for (const language of someLanguages) {
      for (const { meaning } of fableIn(lexiconOf(language.words))) {
        const words = say(language, meaning);
        const turn = `We would say \`${textOf(words)}\` to a child.`;
        const found = findMentions(language, turn).map(({ start, end }) => turn.slice(start, end));
        expect(found).toEqual(words.map(({ text }) => text));
      }
    }
  });

  test('the built-in reader is mostly right, and is sometimes caught out by a new rule', () => {
    const right = languages.filter((language) => {
      const random = createRandom(String(language.generation));
      const { text, choices, answer } = setPuzzle(language, random);
      expect(new Set(choices).size).toBe(4);
      return solvePuzzle(language, text, choices, random).chosen === answer;
    });
    expect(right.length / languages.length).toBeGreaterThan(0.75);
    expect(right.length).toBeLessThan(languages.length);
  });
});

describe('over 400 generations of grammar', () => {
  const long = [...history('cedar', 400, tokiPona(), ['grammar'])];
  const made = long.map(({ records }) => records.find(({ applied }) => applied));

  test('every generation has a change to offer, with a difference to show', () => {
    for (const record of made)
      expect(record?.examples[0]?.after).not.toBe(record?.examples[0]?.before);
  });

  test.each([
    / wears down into /,
    / joins .* in marking /,
    / is dropped, and /,
    / shrinks to /,
    / fuse into /,
    / is squeezed into /,
    / to agree with /,
    /^sentences take the order /,
  ])('%s happens, and does not crowd out the rest', (wording) => {
    const count = made.filter((record) => wording.test(record?.summary ?? '')).length;
    expect(count).toBeGreaterThan(0);
    expect(count).toBeLessThan(made.length / 3);
  });

  test('the language gathers inflections, sheds them, and gathers them again', () => {
    const counts = long.map(({ language }) => language.grammar.morphology.inflections.length);
    const rich = counts.findIndex((count) => count >= 8);
    expect(rich).toBeGreaterThan(0);
    const poor = counts.findIndex((count, at) => at > rich && count <= 4);
    expect(poor).toBeGreaterThan(rich);
    expect(Math.max(...counts.slice(poor))).toBeGreaterThanOrEqual(8);
  });

  test('no order is reversed, and nothing lost is regained, within sixty generations', () => {
    const states = long.map(({ language: { grammar } }) => [
      grammar.clauseOrder,
      grammar.modifiers,
      grammar.possessor,
      ...FEATURES.map((feature) => markerCount(grammar, feature) > 0),
    ]);
    for (const matter of states[0]!.keys()) {
      // Li is not lost but turned into the mark of the third person.
      if (matter === states[0]!.length - 1) continue;
      const turns = [...states.keys()].filter(
        (at) => at > 0 && states[at]![matter] !== states[at - 1]![matter],
      );
      turns.slice(1).forEach((at, index) => expect(at - turns[index]!).toBeGreaterThanOrEqual(60));
    }
  });
});

test('whatever a model asks for, the passage is still understood and the specification fits', () => {
  const orders = fc.tuple(
    fc.constantFrom(...grammarChangeSchema.shape.kind.options, 'affix', 'affix', 'renew'),
    fc.constantFrom(...FEATURES, ...CLAUSE_ORDERS),
    fc.constantFrom('before', 'after'),
    fc.constantFrom('', '', 'kili', 'li', 'give', '<b>', 'constructor'),
  );
  let language = tokiPona();
  for (const order of fc.sample(orders, { seed: 1, numRuns: 400 })) {
    const { language: next, records } = attempt(language, order.join(' '));
    language = next;
    if (!records[0]?.applied) continue;
    expect(records[0].summary).not.toMatch(/undefined|<b>/);
    expect(specifyGrammar(language)).toContain('## Example');
    for (const { meaning } of fableIn(lexiconOf(language.words))) {
      expect(sameMeaning(heardAs(language, meaning)!, meaning)).toBe(true);
    }
  }
  expect(language.grammar.morphology.inflections.length).toBeGreaterThan(5);
});

import { expect, test } from 'vitest';
import { tokiPona } from '../../../shared/language/start.ts';
import { VOICES } from './debate/voices.ts';
import { Pen, type Phrasings } from './pen.ts';
import * as argument from './phrases/argument.ts';
import * as workshop from './phrases/workshop.ts';
import type { Scene } from './situation.ts';

const language = tokiPona();
const scene = (more: Partial<Scene> = {}): Scene => ({
  seed: 'pen',
  language,
  said: [],
  before: [],
  moods: [],
  ...more,
});

function written(pack: Phrasings, facts = {}, where = scene()): string {
  const pen = new Pen(where, language);
  pen.say(pack, facts);
  return pen.text;
}

test('a phrasing is passed over when one of its facts is unknown', () => {
  expect(written(['It was {once}.', 'It is {now}.'], { now: 'new' })).toBe('It is new.');
});

test('a fact is never read as a phrasing', () => {
  expect(written(['I heard {excerpt}.'], { excerpt: '{now} $& all', now: 'x' })).toBe(
    'I heard {now} $& all.',
  );
});

test('English in guillemets is said in the language, or not at all', () => {
  expect(written(['Well, «I eat fruit».'])).toBe('Well, `mi moku e kili` (“I eat fruit”).');
  expect(written(['Well, «I eat pizza».'])).toBe('');
});

test('a whole pack is heard before any of it comes round again', () => {
  const pack = ['First of all.', 'In second place.', 'For a third thing.', 'Last of all.'];
  const heard = [5, 6, 7, 8].map((generation) =>
    written(pack, {}, scene({ language: { ...language, generation } })),
  );
  expect(heard.toSorted()).toEqual(pack.toSorted());
});

test('a turn of phrase from the last generation gives way to any other', () => {
  const pack = ['I am very fond of {word}.', 'Consider the word {word}.'];
  expect(written(pack, { word: 'b' }, scene({ before: ['I am very fond of a.'] }))).toBe(
    'Consider the word b.',
  );
  expect(written(pack, { word: 'b' }, scene({ before: ['Consider the word a.'] }))).toBe(
    'I am very fond of b.',
  );
});

test('small numbers are spelt out, but measurements and generations are not', () => {
  expect(written(['{why}.'], { why: '3 strokes and 7% since generation 4, of 1,200' })).toBe(
    'Three strokes and 7% since generation 4, of 1,200.',
  );
});

test('Toki Pona has the words for everything that the agents may say in it', () => {
  const phrasings = JSON.stringify([VOICES, argument, workshop]).match(/[«‹][^»›]+[»›]/g) ?? [];
  const facts = { noun: 'bird', verb: 'eat', adjective: 'red' };
  expect(phrasings.length).toBeGreaterThan(50);
  expect(phrasings.filter((phrasing) => written([phrasing], facts) === '')).toEqual([]);
});

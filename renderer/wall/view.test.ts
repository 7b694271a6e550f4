import { expect, test } from 'vitest';
import { seat } from './places.ts';
import { advance, wander } from './view.ts';
import { after, beginning, opening, retiring, saying } from './wall.fixture.ts';

const lexicon = (...ids) => new Map(ids.map((id) => [id, { ...opening.language.words[0], id }]));
const twenty = Array.from({ length: 20 }, (_, at) => `w${at}`);
const ids = (places) => places.map(({ word }) => word.id);

test('a death moves no other word, and a later generation’s newborn takes its place', () => {
  const survivors = twenty.toSpliced(3, 1);
  const bereaved = seat(seat([], lexicon(...twenty), 1), lexicon(...survivors, 'soon'), 1);
  expect(ids(bereaved)).toEqual([...twenty, 'soon']);
  expect(bereaved[3].goneSince).toBe(1);

  const later = seat(bereaved, lexicon(...survivors, 'soon', 'late'), 2);
  expect(ids(later)).toEqual([...twenty.with(3, 'late'), 'soon']);
  expect(later[3].goneSince).toBeUndefined();
});

test('the traces of dead words do not pile up', () => {
  const living = lexicon(...twenty.slice(10));
  const bereaved = seat(seat([], lexicon(...twenty), 1), living, 1);
  expect(ids(seat(bereaved, living, 2))).toEqual(twenty.slice(10));
});

test('the centre finishes with one word before it turns to the one last spoken', () => {
  const first = after(opening, beginning('1'), saying('1', 'kili', 'kili'));
  const second = after(first, saying('1', 'telo', 'telo'));
  const hurried = advance(advance(null, first, 100), second, 101);
  expect(hurried.gaze.wordId).toBe('kili');
  expect(advance(hurried, second, 106).gaze.wordId).toBe('telo');
});

test('the centre turns at once to a word that a decision touches', () => {
  const talking = after(opening, beginning('1'), saying('1', 'kili', 'kili'));
  const view = advance(advance(null, talking, 100), after(talking, retiring('mu')), 100);
  expect(view.gaze.wordId).toBe('mu');
});

test.each([112, 50])('in silence the centre moves on, with the clock at beat %i', (beat) => {
  const view = advance(null, opening, 100);
  expect(advance(view, opening, beat).gaze.wordId).not.toBe(view.gaze.wordId);
});

test('quiet is counted through interludes, and ends when an agent speaks', () => {
  const waiting = advance(advance(null, opening, 1), after(opening, { type: 'interlude' }), 2);
  expect(waiting.quiet).toBe(1);
  expect(advance(waiting, after(waiting.wall, beginning('1')), 3).quiet).toBe(0);
});

test('wandering visits every word before it repeats one', () => {
  const { words } = opening.language;
  expect(new Set(words.map((_, turn) => wander(words, 1.5e9 + turn))).size).toBe(words.length);
});

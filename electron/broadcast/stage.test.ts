import { expect, test } from 'vitest';
import { applyChange } from '../../shared/language/apply.ts';
import { atOnce } from '../../shared/pauses.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { createRandom } from '../../shared/random.ts';
import { NO_STRIKES } from '../archive/strikes.ts';
import { manualClock } from '../support/testing.fixture.ts';
import { INTERLUDE_MILLISECONDS, MAX_LEAD_BEATS } from './pacer.ts';
import { Stage } from './stage.ts';
import { emptyWall, language, opening, speaker } from './wall.fixture.ts';

function setUp(wordsPerMinute = 200) {
  const [clock, wall] = [manualClock(), emptyWall()];
  const stage = new Stage({
    wall,
    opening,
    clock,
    struck: NO_STRIKES,
    wordsPerMinute: () => wordsPerMinute,
    onProgress() {},
  });
  const pieces = () =>
    wall.state.entries.flatMap((entry) => (entry.kind === 'turn' ? entry.pieces : []));
  return { clock, wall, stage, pieces };
}

const turn = (id: string, text: string): EngineEvent => ({
  type: 'turn',
  turn: { ...speaker(id), text },
});
const sentences = (count: number) =>
  'These plain words take some little while to read through. '.repeat(count);
const topic = (layer: 'phonetics' | 'grammar'): EngineEvent => ({
  type: 'topic',
  layer,
  topic: { question: 'What now?', reason: '', wordIds: [] },
});

function law(rule: string): EngineEvent {
  const context = { random: createRandom('law'), isBanned: () => false, inherited: language };
  const { record, language: after } = atOnce(
    applyChange(language, 'phonetics', { kind: 'sound-law', rule }, context),
  );
  expect(record.applied).toBe(true);
  return { type: 'decision', change: record, language: after };
}

test.each([100, 300])(
  'text that is ready at once still arrives at %i words a minute',
  async (pace) => {
    const { clock, stage, pieces } = setUp(pace);
    void stage.show(turn('1.1', sentences(50)));
    await clock.advance(60_000);
    expect(pieces().length / pace).toBeGreaterThan(0.9);
    expect(pieces().length / pace).toBeLessThan(1.1);
  },
);

test('the engine is held once it is far enough ahead, and let go as the wall catches up', async () => {
  const { clock, stage } = setUp();
  let sent = 0;
  void (async () => {
    for (; sent < 100; sent++) await stage.show(turn(`1.${sent}`, sentences(10)));
  })();
  await clock.advance(0);
  const lead = sent;
  expect(lead * 100).toBeLessThanOrEqual(MAX_LEAD_BEATS);
  await clock.advance(70_000);
  expect(sent).toBe(lead + 2);
  stage.pacer.stop();
});

test('a slow model is covered by interludes, which end with its first word', async () => {
  const { clock, wall, stage } = setUp();
  await clock.advance(4 * INTERLUDE_MILLISECONDS);
  expect(wall.state.interlude).toBe(4);
  void stage.show(turn('1.1', 'At last.'));
  expect(wall.state.interlude).toBe(0);
  expect(INTERLUDE_MILLISECONDS).toBeLessThan(3000);
});

test('a paused wall stays as it is, and goes on from the same word', async () => {
  const { clock, wall, stage, pieces } = setUp();
  void stage.show(turn('1.1', sentences(2)));
  await clock.advance(2000);
  stage.pacer.setPaused(true);
  const paused = wall.state;
  await clock.advance(60_000);
  expect(wall.state).toBe(paused);
  stage.pacer.setPaused(false);
  await clock.advance(60_000);
  expect(
    pieces()
      .map(({ text }) => text)
      .join('')
      .trim(),
  ).toBe(sentences(2).trim());
});

test('a word is lit by the very event that speaks it', async () => {
  const { clock, wall, stage, pieces } = setUp();
  const seen = new Set<string>();
  wall.subscribe(() =>
    seen.add(`${pieces().some(({ wordId }) => wordId)} ${wall.state.spoken.join()}`),
  );
  void stage.show(turn('1.1', 'Think of `kili` now.'));
  await clock.advance(10_000);
  expect([...seen]).toEqual(['false ', 'true kili']);
});

test('skipping reaches the next step at once and keeps the decisions on the way', () => {
  const { wall, stage } = setUp();
  for (const event of [
    topic('phonetics'),
    turn('1.1', sentences(5)),
    law('k / g / _ i'),
    topic('grammar'),
    turn('1.2', 'Later.'),
  ]) {
    void stage.show(event);
  }
  expect(stage.pacer.skip()).toBe(true);
  expect(wall.state.entries.map(({ kind }) => kind)).toEqual([
    'topic',
    'turn',
    'decision',
    'topic',
  ]);
  expect(wall.state.language.words.find(({ id }) => id === 'kili')?.spelling).toBe('gili');
  expect(stage.pacer.skip()).toBe(false);
});

test('a struck word leaves every part of the wall, in its later forms too, and can be restored', async () => {
  const { clock, wall, stage, pieces } = setUp();
  void stage.show(turn('1.1', 'First `kili`.'));
  await clock.advance(10_000);
  stage.strike({ words: ['kili'], turns: ['1.3'] });
  for (const event of [
    law('k / g / _ i'),
    turn('1.2', 'Now `gili`, once Kili.'),
    turn('1.3', 'Rude.'),
  ])
    void stage.show(event);
  await clock.advance(60_000);
  const shown = JSON.stringify(wall.state, (key, value) =>
    /^(wordIds?|spoken|parts)$/.test(key) ? undefined : value,
  );
  expect(shown).not.toMatch(/\b[kg]ili\b|Rude/i);
  expect(wall.state.language.words).toHaveLength(119);
  stage.strike(NO_STRIKES);
  expect(
    pieces()
      .map(({ text }) => text)
      .join(''),
  ).toBe('First kili.Now gili, once Kili.Rude.');
  expect(wall.state.language.words).toHaveLength(120);
});

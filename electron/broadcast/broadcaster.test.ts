import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_ENTRIES, reduce } from '../../shared/protocol/reducer.ts';
import type { WallMessage, WallState } from '../../shared/protocol/wall.ts';
import { MAX_UNCONFIRMED } from './broadcaster.ts';
import { emptyWall, speaker } from './wall.fixture.ts';

function screenOf(messages: WallMessage[]) {
  let state: WallState | undefined;
  let sequence = NaN;
  for (const message of messages) {
    if (message.type === 'event') expect(message.sequence).toBe(sequence + 1);
    state = message.type === 'state' ? message.state : reduce(state!, message.event);
    sequence = message.sequence;
  }
  return state;
}

test('a screen that joins and reads at any moments ends with the same wall, nothing lost or doubled', () => {
  const step = fc.record({
    burst: fc.integer({ min: 0, max: 300 }),
    join: fc.boolean(),
    read: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      const wall = emptyWall();
      const screens: { messages: WallMessage[]; read: () => void }[] = [];
      let count = 0;
      for (const { burst, join, read } of steps) {
        if (join) {
          const messages: WallMessage[] = [];
          const subscription = wall.subscribe((message) => messages.push(message));
          screens.push({ messages, read: () => subscription.confirm(messages.at(-1)!.sequence) });
        }
        const id = `1.${count++}`;
        wall.publish({ type: 'turn-began', speaker: speaker(id) });
        for (let at = 0; at < burst; at++)
          wall.publish({ type: 'turn-text', id, pieces: [{ text: `${at} ` }] });
        if (read) screens.forEach((screen) => screen.read());
      }
      for (const screen of screens) {
        screen.read();
        expect(screenOf(screen.messages)?.entries).toEqual(wall.state.entries);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a stuck or broken screen holds up nobody, and nothing piles up for it', () => {
  const wall = emptyWall();
  const [stuck, healthy]: WallMessage[][] = [[], []];
  wall.subscribe((message) => stuck.push(message));
  wall.subscribe(() => {
    throw new Error('destroyed');
  });
  const subscription = wall.subscribe((message) => healthy.push(message));
  for (let at = 1; at <= 1000; at++) {
    wall.publish({ type: 'turn-began', speaker: speaker(`1.${at}`) });
    subscription.confirm(at);
  }
  expect(healthy).toHaveLength(1001);
  expect(stuck).toHaveLength(1 + MAX_UNCONFIRMED);
  expect(wall.state.entries).toHaveLength(MAX_ENTRIES);
});

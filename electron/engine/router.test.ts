import { expect, test } from 'vitest';
import { createRouter } from './router.ts';

const event = (wordId) => ({ type: 'redrawing-began', wordId }) as const;

test('every route gets every event in order, however slow an earlier route is', async () => {
  const seen = [];
  const slow = async ({ wordId }) => {
    await new Promise((resolve) => setImmediate(resolve));
    seen.push(`slow ${wordId}`);
  };
  const quick = ({ wordId }) => void seen.push(`quick ${wordId}`);
  const routes = [slow, quick].map((deliver) => ({ name: deliver.name, deliver }));
  const router = createRouter(routes, () => {});
  await Promise.all([router.send(event('a')), router.send(event('b'))]);
  expect(seen).toEqual(['slow a', 'quick a', 'slow b', 'quick b']);
});

test('a failing route is reported and stops neither the other routes nor later events', async () => {
  const [seen, failures] = [[], []];
  const router = createRouter(
    [
      { name: 'archive', deliver: () => Promise.reject(new Error('disk full')) },
      { name: 'wall', deliver: ({ wordId }) => void seen.push(wordId) },
    ],
    (route, error) => failures.push(`${route}: ${error.message}`),
  );
  await router.send(event('a'));
  await router.send(event('b'));
  expect(seen).toEqual(['a', 'b']);
  expect(failures).toEqual(['archive: disk full', 'archive: disk full']);
});

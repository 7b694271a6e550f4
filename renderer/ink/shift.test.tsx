import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Shift } from './shift.tsx';

test.each([
  ['kili', 'chili', 'kili → [c][h]ili'],
  ['uralia', 'ralia', '[u]ralia → ralia'],
  ['sina kama anu?', 'anu sina kama?', 'sina kama anu? → [anu ]sina kama?'],
  ['', 'kosi', '[kosi]'],
])('from "%s" to "%s", only what differs is picked out', (before, after, expected) => {
  const shown = renderToStaticMarkup(<Shift before={before} after={after} />)
    .replace(/<span class="changed">(.*?)<\/span>/g, '[$1]')
    .replace(/<[^>]+>/g, '')
    .replace('\u00a0', ' ');
  expect(shown).toBe(expected);
});

import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { typeset } from './markdown.tsx';

const html = (markdown) => renderToStaticMarkup(typeset(markdown));
const text = (markdown) => html(markdown).replace(/<[^>]+>/g, '');

test('a table keeps its rows and cells, and loses its bars', () => {
  expect(html('| a | b |\n|---|---|\n| `p` | *t* |')).toMatch(
    /<tr><td>a<\/td><td>b<\/td><\/tr><tr><td><span[^>]*>p<\/span><\/td><td><i>t<\/i><\/td><\/tr>/,
  );
});

test('headings, lists, quotations and escapes leave no marks', () => {
  expect(text('## Stress\n\n- **first**\n- ~~last~~\n\n> k \\> ch')).toBe(
    'Stressfirstlastk &gt; ch',
  );
});

test('only a list of short items is set in two columns', () => {
  expect(html('- Nasals: m, n\n- Glides: j')).toContain('paired');
  expect(html(`- Nasals: m, n\n- ${'long '.repeat(9)}`)).not.toContain('paired');
});

test('HTML, links and images have no effect', () => {
  const set = html('<script>x()</script>\n\nSee [this](/a) ![that](/b) <img src=/c onerror=x()>');
  expect(set).toBe('<p class="running">See this  </p>');
});

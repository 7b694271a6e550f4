import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEATS } from '../../shared/protocol/cast.ts';
import { WEEKDAYS } from '../../shared/protocol/settings.ts';
import { TEMPLATE } from './template.ts';
import { editToml, readToml } from './toml.ts';

const commentsOf = (text: string) => text.match(/#.*/g) ?? [];

function valueAt(text: string, path: string[]) {
  const toml = readToml(text);
  if ('cause' in toml) throw new Error(`${toml.cause}\n${text}`);
  return path.reduce((table, key) => (table as Record<string, unknown>)?.[key], toml.data) ?? null;
}

test('an edit changes its value and not one other character', () => {
  expect(editToml(TEMPLATE, { path: ['conversation', 'exchanges'], value: 8 })).toBe(
    TEMPLATE.replace('exchanges = 4', 'exchanges = 8'),
  );
});

test('taking a setting out leaves the comments above it and beside it', () => {
  const text = '[a]\n# above\nb = 1 # beside\nc = 2\n';
  expect(editToml(text, { path: ['a', 'b'], value: null })).toBe('[a]\n# above\n# beside\nc = 2\n');
});

const HAND_WRITTEN = `# Ana's
agents.critic.name = "Sorv" # dotted
hours = { monday = "closed", friday = "10-18" } # inline
[models]
default = [ # first choice
  "a:b", # cheap
  # "e:f",
  "c:d", # dear
]
[providers.studio] # upstairs
kind = "ollama"`;

test.each([
  ['the first file', TEMPLATE],
  ['a file written by hand', HAND_WRITTEN],
  ['an empty file', ''],
])('any run of edits to %s takes effect and keeps every comment', (_, original) => {
  const paths = [
    ...SEATS.slice(-3).map((seat) => `agents.${seat}.models`),
    ...WEEKDAYS.slice(0, 2).map((day) => `hours.${day}`),
    'models.default',
    'providers.ollama.address',
  ].map((path) => path.split('.'));
  const word = fc.string({ unit: fc.constantFrom(...'ab:"\\\n“ ') });
  const edit = fc.record({
    path: fc.constantFrom(...paths),
    value: fc.oneof(word, fc.array(word, { maxLength: 3 }), fc.constant(null)),
  });
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
      const text = edits.reduce(editToml, original);
      expect(commentsOf(text).sort()).toEqual(commentsOf(original).sort());
      for (const path of paths) {
        const last = edits.findLast((one) => one.path === path);
        expect(valueAt(text, path)).toEqual(last ? last.value : valueAt(original, path));
      }
    }),
    { seed: 7, numRuns: 40 },
  );
});

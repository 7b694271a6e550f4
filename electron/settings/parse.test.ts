import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { settingsSchema } from '../../shared/protocol/settings.ts';
import { describeMistakes } from './mistakes.ts';
import { parseSettings } from './parse.ts';
import { straighten } from './quotes.ts';
import { TEMPLATE } from './template.ts';

function settingsOf(text: string) {
  const parsed = parseSettings(text);
  if ('mistakes' in parsed) throw new Error(describeMistakes(parsed.mistakes));
  return parsed.value;
}

test('the first settings file gives the defaults', () => {
  expect({ ...settingsOf(TEMPLATE), hours: {} }).toEqual(settingsSchema.parse({}));
});

test('the examples in the first settings file work when they are switched on', () => {
  const settings = settingsOf(TEMPLATE.replace(/^# (?=\[[\w.]+\]$|\w+ = )/gm, ''));
  expect(settings.agents.grammar_keeper?.models).toEqual(['studio:auto', 'ollama:auto']);
  expect(settings.providers.studio?.kind).toBe('ollama');
});

describe('quotation marks', () => {
  test.each([
    ['“Kasi”', 'Kasi'],
    ['"Kasi”', 'Kasi'],
    ['”Kasi" # it’s “new”', 'Kasi'],
    ['„Kasi“', 'Kasi'],
    ['‘Kasi’', 'Kasi'],
    ['‘Ana’s wall’', 'Ana’s wall'],
    ['"They say “toki”, then go"', 'They say “toki”, then go'],
    ['"“a”, “b”"', '“a”, “b”'],
    ['“They say “toki”, then go”', 'They say “toki”, then go'],
    ['“Room #3”', 'Room #3'],
    ['"""one “two”\n= “three”"""', 'one “two”\n= “three”'],
    ['\u00a0"a\u00a0b"', 'a\u00a0b'],
  ])('title = %s', (written, meant) => {
    expect(settingsOf(`[wall]\ntitle = ${written}\n`).wall.title).toBe(meant);
  });

  test.each(['[“a”, “b”]', '["a”, “b"]', '["a”, "b"]', '[\n  ‘a’, # don’t\n  “b”\n]'])(
    'banned = %s',
    (list) => {
      expect(settingsOf(`[filter]\nbanned = ${list}`).filter.banned).toEqual(['a', 'b']);
    },
  );

  test('a proper string and a comment are never altered, whatever they hold', () => {
    const awkward = fc.string({ unit: fc.constantFrom(...'a “”‘’"\'#=,[]\\\u00a0') });
    fc.assert(
      fc.property(awkward, awkward, (value, comment) => {
        const text = `title = ${JSON.stringify(value)} # ${comment}\n`;
        expect(straighten(text)).toBe(text);
      }),
      { seed: 7, numRuns: 500 },
    );
  });
});

test.each(['studio', 'studio:11500', 'http://studio', 'https://studio.local/', '[::1]:11434'])(
  'Ollama may be at %s',
  (address) => {
    expect(settingsOf(`[providers.ollama]\naddress = "${address}"`).providers.ollama).toEqual({
      address,
    });
  },
);

test.each([
  [
    '[wall]\n\nword_per_minute = 3',
    'Line 3: wall.word_per_minute is not a setting. Did you mean words_per_minute?',
  ],
  ['[Wall]', 'Line 1: Wall is not a setting. Did you mean wall?'],
  [
    '[wall]\nexchanges = 3',
    'Line 2: wall.exchanges is not a setting. It belongs under [conversation].',
  ],
  ['[web]\nzebra = 3', 'The choices are enabled, port, network.'],
  ['[hours]\nmon = "closed"', 'Line 2: hours.mon is not a setting. Did you mean monday?'],
  ['\n[agents.scrbe]\nname = "A"', 'Line 2: agents.scrbe is not a setting. Did you mean scribe?'],
  ['[agents.critic]\ntemprature = 1', 'Did you mean temperature?'],
  ['[filter]\nbanned = ["a"\n# note\n\n[web]', 'Line 2: a comma or a closing ] is missing'],
  ['[filter]\nbanned = [\n"a",\nb,\n]', 'Line 4: text needs "quotation marks"'],
  ['[conversation]\nexchanges = 21', 'Line 2: conversation.exchanges must be at most 20.'],
  ['[conversation]\nexchanges = 2.5', 'must be a whole number.'],
  ['[conversation]\nexchanges = "4"', 'must be a number, without quotation marks.'],
  ['[wall]\nwords_per_minute = nan', 'Line 2: wall.words_per_minute must be a number'],
  ['[models]\ndefault = "ollama:auto"', 'must be a list in square brackets'],
  [
    '[moods]\nallowed = ["sulky"]',
    'each item of moods.allowed must be one of "austere", "careful"',
  ],
  ['format = "1"', 'format must be 1, without quotation marks'],
  [
    '[models]\n\ndefault = ["olama:auto"]',
    'Line 3: models.default names "olama", which is not a provider. Did you mean ollama?',
  ],
  [
    '[agents.reader]\nmodels = ["tiny"]',
    'Line 2: agents.reader.models has "tiny"; write "provider:model"',
  ],
  ['[models]\ndefault = ["constructor:x"]', 'is not a provider'],
  ['\n[providers.studio]\naddress = "studio"', 'Line 2: providers.studio needs a kind'],
  ['[providers.hub]\nkind = "compatible"', 'Line 1: providers.hub needs an address.'],
  [
    '[providers.ollama]\naddress = "two words"',
    'Line 2: providers.ollama.address must be an address',
  ],
  [
    '[hours]\nmonday = "closed"\nfriday = "10-6"',
    'Line 3: hours.friday must be hours on the 24-hour clock',
  ],
  [
    '[moods]\nmin_temperature = 2',
    'Line 2: moods.min_temperature must not be above max_temperature',
  ],
  ['[alerts]\nwebhook = "chat"', 'Line 2: alerts.webhook must be an address'],
  ['[hours]\nmonday = 10:00-18:00', 'Line 2: text needs "quotation marks"'],
  ['[wall]\ntitle = “Kasi\ntext = "a"', 'Line 2: a closing quotation mark is missing.'],
  ['[wall]\n[web]\n[wall]', 'Line 3: this [heading] appears twice'],
  ['[moods]\nmin_temperature = 0,5', 'Line 2: a number takes a point'],
  ['[wall\ntitle = "a"', 'Line 1: a [heading] is not closed'],
  ['[wall]\ntitle =\ntext = "a"', 'Line 2: there is no value'],
  ['format = 2\nnovelty = 1', 'Line 1: this file is in format 2, from a newer Toki Ante'],
  [`a = ${'['.repeat(30_000)}`, 'nested too deeply'],
])('mistake %# is given its line and cause', (text, message) => {
  expect(() => settingsOf(text)).toThrow(message);
});

test('every mistake is listed in the order of its lines, whatever its kind', () => {
  expect(() => settingsOf('[web]\nport = -1\n[wall]\ntitel = "a"')).toThrow(/^Line 2: .* Line 4: /);
});

test.each([
  'api_key = "hunter2hunter2"',
  'api_key = hunter2hunter2',
  'address = "x://me:hunter2@h"',
])('the message about %s does not repeat the secret', (line) => {
  expect(() => settingsOf(`[providers.openai]\n${line}`)).toThrow(/^Line 2: (?!.*hunter2)/);
});

test('any damage to the file gives settings or a mistake, and never an exception', () => {
  const scrap = fc.string({ unit: fc.constantFrom(...'a1 \n“"\'#=,.[]{}\\') });
  fc.assert(
    fc.property(fc.nat(TEMPLATE.length), fc.nat(30), scrap, (at, cut, added) => {
      const parsed = parseSettings(TEMPLATE.slice(0, at) + added + TEMPLATE.slice(at + cut));
      expect('value' in parsed || parsed.mistakes.every(({ line }) => line)).toBe(true);
    }),
    { seed: 7, numRuns: 200 },
  );
});

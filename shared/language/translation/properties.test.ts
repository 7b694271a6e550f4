import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spell } from '../sounds/spelling.ts';
import { symbolsOf } from './symbols.ts';
import { MAX_SENTENCE_WORDS, translate } from './translate.ts';
import { ARTISTS_LANGUAGE, evolved, TOKI_PONA } from './translation.fixture.ts';

const LATER = await evolved('translation', 20);
const LANGUAGES = [TOKI_PONA, LATER, ARTISTS_LANGUAGE];
const SEEDED = { seed: 3, numRuns: 120 };

const anyLanguage = fc.nat(LANGUAGES.length - 1).map((at) => LANGUAGES[at] ?? TOKI_PONA);
const oneOf = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split('|'));

const STRANGERS = ['blorp', 'zebras', 'glimmed', 'quaxly', 'vorping', '77'];
const jumble = fc.array(
  oneOf(
    `${STRANGERS.join('|')}|I|you|my|the|a|is|was|do|not|will|can|to|of|in|with|and|or|but|if|that|` +
      "who|what|where|very|big|bird's|birds|eat|gave|like|want|going|there|here|let|please|than|all",
  ),
  { minLength: 1, maxLength: 12 },
);

/** Sentences in the very English that the writer uses, so that they can come back unchanged. */
const sentence = fc
  .tuple(
    oneOf('I|you|the woman|the big bird|my animal'),
    oneOf('did not see|will eat|will not hear|loved|cannot hunt'),
    oneOf('my fish|the small insect|your red stone|lizards'),
    oneOf('| in the house| with the tool'),
  )
  .map(([subject, verb, object, rest]) =>
    `${subject} ${verb} ${object}${rest}.`.replace(/^./, (first) => first.toUpperCase()),
  );

test('the later language has moved far enough to be a test', () => {
  expect(LATER.grammar.morphology.inflections.length).toBeGreaterThan(1);
  expect(translate(LATER, 'The birds did not eat my fruit', {}).text).not.toContain(
    'tenpo pini la',
  );
});

test('a word of Toki Pona that has since changed is unknown, but its heir is named', () => {
  const changed = LATER.words.find(
    ({ id }) => translate(LATER, id, { reverse: true }).unknown.length > 0,
  );
  const { id = '', form = [] } = changed ?? {};
  expect(translate(LATER, id, { reverse: true })).toMatchObject({
    text: `[${id}].`,
    respelt: [{ was: id, now: spell(form) }],
  });
});

test('a sentence comes back as it went, in every script', () => {
  const script = fc.constantFrom('letters', 'symbols', 'glyphs');
  fc.assert(
    fc.property(fc.boolean(), sentence, script, (isLater, english, chosen) => {
      const language = isLater ? LATER : TOKI_PONA;
      const { text } = translate(language, english, { script: chosen });
      expect(translate(language, text, { reverse: true }).text).toBe(english);
    }),
    SEEDED,
  );
});

test('no jumble of English loses an unknown word', () => {
  fc.assert(
    fc.property(anyLanguage, jumble, (language, words) => {
      const { text, unknown } = translate(language, words.join(' '), {});
      for (const word of words.filter((each) => STRANGERS.includes(each))) {
        expect(text).toContain(`[${word}]`);
        expect(unknown).toContain(word);
      }
    }),
    { ...SEEDED, numRuns: 600 },
  );
});

test('no jumble of the language loses a word from the gloss, or an unknown one from the English', () => {
  const picks = fc.array(fc.option(fc.nat(), { freq: 6 }), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(anyLanguage, picks, (language, places) => {
      const { words } = language;
      const typed = places.map((at) =>
        at === null ? 'qqq' : spell(words[at % words.length]?.form ?? []),
      );
      const result = translate(language, typed.join(' '), { reverse: true });
      expect(result.words.map(({ text }) => text)).toEqual(typed);
      expect(result.text.includes('[qqq]')).toBe(typed.includes('qqq'));
    }),
    SEEDED,
  );
});

test('capitals, commas and quotes never change a translation', () => {
  const marks = fc.infiniteStream(oneOf(' |, | “|” | (| — '));
  fc.assert(
    fc.property(jumble, marks, (words, gaps) => {
      const dressed = words.map(
        (word) => word.toUpperCase().replace("'", '’') + String(gaps.next().value),
      );
      expect(translate(TOKI_PONA, dressed.join(''), {})).toEqual(
        translate(TOKI_PONA, words.join(' '), {}),
      );
    }),
    SEEDED,
  );
});

test('any text at all is translated, or refused for having no words', () => {
  fc.assert(
    fc.property(
      anyLanguage,
      fc.string({ unit: 'binary', maxLength: 20 }),
      fc.boolean(),
      (language, text, reverse) => {
        try {
          expect(translate(language, text, { reverse }).text).not.toBe('');
        } catch (error) {
          expect(String(error)).toContain('no words');
        }
      },
    ),
    SEEDED,
  );
});

test.each([
  ['bird of', false],
  ['bird and', false],
  ['blorp blorp', false],
  ['very very', false],
  ['jan pi', true],
  ['mi la', true],
  ['a a', true],
  ['li moku', true],
])('the longest sentence of “%s” comes to an end', (pair, reverse) => {
  const text = `${pair} `.repeat(MAX_SENTENCE_WORDS / 2);
  expect(translate(TOKI_PONA, text, { reverse }).words.length).toBeGreaterThan(
    MAX_SENTENCE_WORDS / 3,
  );
});

test('words that sound alike still have ASCII symbols of their own', () => {
  const [word] = TOKI_PONA.words;
  const twins = ['ə', 'e', 'ɛ'].flatMap((vowel) =>
    word ? [{ ...word, id: vowel, form: ['ʔ', vowel] }] : [],
  );
  expect([...symbolsOf(twins).values()]).toEqual([
    'lg_abstract_qe',
    'lg_abstract_qe2',
    'lg_abstract_qe3',
  ]);
});

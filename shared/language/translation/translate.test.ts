import { describe, expect, test } from 'vitest';
import { MAX_CHARACTERS, MAX_SENTENCE_WORDS, translate } from './translate.ts';
import { ARTISTS_LANGUAGE, TOKI_PONA } from './translation.fixture.ts';

const rows = (text: string): string[][] =>
  text
    .trim()
    .split('\n')
    .map((row) => row.split('=').map((side) => side.trim()));

const forth = (text: string, language = TOKI_PONA): string => translate(language, text, {}).text;
const back = (text: string, language = TOKI_PONA): string =>
  translate(language, text, { reverse: true }).text;

describe('English becomes correct Toki Pona', () => {
  test.each(
    rows(`
    I eat fruit = mi moku e kili
    The cat eats = soweli li moku
    He has a big red house = ona li jo e tomo loje suli
    It is a very big house = ona li tomo pi suli mute
    This is very beautiful = ni li pona mute
    She sings well = ona li kalama pona
    The geese have two feet = waso mute li jo e noka tu
    The children are playing in the garden = jan lili mute li musi lon ma
    The women gave the men three books = tenpo pini la meli mute li pana e lipu tu wan tawa mije mute
    My mother's dog is old = soweli pi mama mi li suli
    The birds' nest is in the tall tree = tomo pi waso mute li lon kasi suli
    The door of the house is red = lupa tomo li loje
    This is mine = ni li ijo mi
    We will go to the sea = tenpo kama la mi mute li tawa telo
    I am going to sleep = tenpo kama la mi lape
    I am going to school = mi tawa tomo
    They have eaten the fish = tenpo pini la ona mute li moku e kala
    The fruit was eaten by the mice = tenpo pini la soweli mute li moku e kili
    The birds did not eat my fruit = tenpo pini la waso mute li moku ala e kili mi
    I can't swim = mi ken ala tawa
    You must not kill = sina o moli ala
    I have no money = mi jo e mani ala
    Nobody knows my name = jan ala li sona e nimi mi
    Is the water cold = telo li lete anu seme?
    Don't you see the moon = sina lukin ala e mun anu seme?
    Can you help me, please = sina ken pona e mi anu seme?
    Do you speak Toki Pona = sina toki kepeken toki pona anu seme?
    What is your name = nimi sina li seme?
    What do you want to eat = sina wile moku e seme?
    What do you eat with = sina moku kepeken seme?
    Who ate my bread = tenpo pini la jan seme li moku e pan mi?
    Whose dog is this = ni li soweli pi jan seme?
    Where are you going = sina tawa seme?
    Where do you come from = sina kama tan seme?
    When will you come = tenpo kama la sina kama lon tenpo seme?
    Why are you sad = sina pilin ike tan seme?
    How are you = sina pilin seme?
    Give me water = o pana e telo tawa mi
    Don't touch the art = o luka ala e musi
    Let's dance = mi mute o musi
    Come here = o kama lon ma ni
    Look at the stars = o lukin e mun mute
    You and I are friends = sina en mi li jan pona
    I eat fruit, bread and fish = mi moku e kili e pan e kala
    The bird is small and red = waso li lili li loje
    There is a bird in the tree = waso li lon kasi
    The mouse is under the table = soweli li lon anpa supa
    I cut the bread with a knife = mi tu e pan kepeken ilo
    I sleep with my mother = mi lape lon poka pi mama mi
    I use a computer = mi kepeken ilo
    I don't like cold coffee = telo lete li pona ala tawa mi
    The water became cold = tenpo pini la telo li kama lete
    I am bigger than you = mi suli mute tawa sina
    I want you to come = mi wile e ni: sina kama
    If you run, I sleep = sina tawa la mi lape
    I sleep if you run = sina tawa la mi lape
    I eat because I am hungry = mi moku tan ni: mi wile e moku
    I am small but strong = mi lili. taso mi wawa
    The man who eats fruit is big = mije li moku e kili li suli
    Hello, my friend = toki! jan pona mi
    I eat. You sleep! Does she sing? = mi moku. sina lape. ona li kalama anu seme?
    I want to go home = mi wile tawa tomo
    I need help = mi wile e pona
    Would you like some tea = sina wile e telo anu seme?
    Mice eat bread, don't they = soweli mute li moku e pan anu seme?
    How big is your house = tomo sina li suli seme?
    How many birds do you see = sina lukin e waso mute seme?
    water = telo
    eating = moku`),
  )('%s', (english, expected) => {
    expect(translate(TOKI_PONA, english ?? '', {})).toMatchObject({
      text: expected,
      unknown: [],
      rough: false,
    });
  });
});

describe('Toki Pona is read as its speakers mean it', () => {
  test.each(
    rows(`
    mi moku e kili = I eat fruit.
    mi wile moku e telo = I want to drink water.
    tenpo pini la waso mute li moku ala e kili mi = The birds did not eat my fruit.
    tomo pi jan pona li suli mute = The friend’s house is very big.
    mi jo e kili tu wan = I have three fruits.
    mi en sina li musi = You and I play.
    kili li pona tawa mi = I like fruit.
    mi kama sona e toki pona = I learn Toki Pona.
    mi mute li wile tawa ma = We want to go to the land.
    soweli li lon anpa supa = The animal is under the table.
    sina sona ala sona e toki pona = Do you know Toki Pona?
    sina pilin seme = How do you feel?
    sina lon seme = Where are you?
    sina kama tan seme = Where do you come from?
    jan seme li moku = Who eats?
    o moku ala e kili mi = Do not eat my fruit.
    jan Ana o, o kama = [ana], come.
    mi jan Sonja = I am [sonja].
    jan li moku li lape = The person eats and sleeps.
    mi moku li lape = I eat and sleep.
    sina moku la tenpo kama la mi pilin pona = If you eat, I will feel good.
    tenpo suno pini la mi lukin e waso = Yesterday I saw the bird.
    taso mi sona ala = But I do not know.
    mi lape tan ni: mi moku = I sleep because I eat.
    toki, jan pona mi = Hello, my friend.
    lon tomo = In the house.
    tomo sina li suli seme = How big is your house?
    sina lukin e waso mute seme = How many birds do you see?
    pona tawa sina = Thank you.`),
  )('%s', (text, expected) => {
    expect(translate(TOKI_PONA, text ?? '', { reverse: true })).toMatchObject({
      text: expected,
      rough: false,
    });
  });
});

test('the gloss has a column for each word of the language, whichever way it goes', () => {
  const words = [
    { wordId: 'waso', text: 'waso', gloss: 'bird' },
    { wordId: 'mute', text: 'mute', gloss: 'PL' },
    { wordId: 'li', text: 'li', gloss: 'PRED' },
    { wordId: 'moku', text: 'moku', gloss: 'eat' },
    { wordId: 'e', text: 'e', gloss: 'ACC' },
    { wordId: '', text: '[pizza]', gloss: '[pizza]' },
  ];
  expect(translate(TOKI_PONA, 'Birds eat pizza', {}).words).toEqual(words);
  expect(translate(TOKI_PONA, 'waso mute li moku e [pizza]', { reverse: true }).words).toEqual(
    words,
  );
});

test.each([
  ['The zebras jumped', 'tenpo pini la [zebras] li [jumped]', ['zebras', 'jumped']],
  ['I ❤️ you', 'mi [❤] e sina', ['❤']],
  ['I see 25 birds', 'mi lukin e waso [25] mute', ['25']],
  ['I hardly sleep', 'mi lape [hardly]', ['hardly']],
  ['I see the constructor', 'mi lukin e [constructor]', ['constructor']],
  ['the', '[the]', ['the']],
])('what the language lacks in “%s” is marked as it was typed', (english, text, unknown) => {
  expect(translate(TOKI_PONA, english, {})).toMatchObject({ text, unknown });
});

test('a clause that lacks a marker is still understood, roughly', () => {
  expect(translate(TOKI_PONA, 'ona moku', { reverse: true })).toMatchObject({
    text: 'It eats.',
    rough: true,
  });
});

test('words that make no sentence are looked up, and the result is called rough', () => {
  expect(translate(TOKI_PONA, 'li e pi', { reverse: true })).toMatchObject({ rough: true });
  expect(translate(TOKI_PONA, 'of bird the of', {})).toMatchObject({ rough: true });
});

test.each([
  'I DON’T KNOW!',
  'i dont know',
  '“I don‘t know.”',
  '  I, don`t (know)…',
  'I do\u200b not know',
])('case, punctuation and curly quotes make no difference to %s', (english) =>
  expect(forth(english)).toBe('mi sona ala'),
);

test('symbols and glyphs are written on request, and read without being asked', () => {
  const symbols = translate(TOKI_PONA, 'I eat fruit', { script: 'symbols' }).text;
  const glyphs = translate(TOKI_PONA, 'I eat fruit', { script: 'glyphs' }).text;
  expect(symbols).toBe('lg_entity_mi lg_action_moku lg_relation_e lg_entity_kili');
  expect(glyphs).toBe('\u{F1934} \u{F1936} \u{F1909} \u{F191A}');
  for (const text of [
    symbols.toUpperCase(),
    glyphs.replaceAll(' ', ''),
    'mi \u{F1936} e lg_entity_kili',
  ]) {
    expect(forth(text)).toBe('I eat fruit.');
  }
  expect(translate(TOKI_PONA, 'mi moku e lg_entity_nope', {}).unknown).toEqual(['lg_entity_nope']);
});

test('text that is empty or too long is refused with the limit', () => {
  expect(() => forth(' ?! ')).toThrow('no words');
  expect(() => forth('a'.repeat(MAX_CHARACTERS + 1))).toThrow(`the most is ${MAX_CHARACTERS}`);
  expect(() => back('mi '.repeat(MAX_SENTENCE_WORDS + 1))).toThrow(
    `the most is ${MAX_SENTENCE_WORDS}`,
  );
});

describe('an artist’s list', () => {
  test.each([
    'We like the ice cream.',
    'The children ate my ice creams.',
    'What do you eat?',
    'Give this bird to me.',
  ])('says “%s” in its own words, and reads it back', (english) => {
    const { text, unknown } = translate(ARTISTS_LANGUAGE, english, {});
    expect(unknown).toEqual([]);
    expect(back(text, ARTISTS_LANGUAGE)).toBe(english);
  });

  test('is not made to say an idiom of Toki Pona whose words it lacks', () => {
    expect(translate(ARTISTS_LANGUAGE, 'Nobody sees the soldier', {}).unknown).toEqual([
      'nobody',
      'soldier',
    ]);
  });

  test('has its gaps shown in English too, even for small words', () => {
    expect(back(forth('I eat two birds', ARTISTS_LANGUAGE), ARTISTS_LANGUAGE)).toBe(
      'I eat [two] birds.',
    );
  });
});

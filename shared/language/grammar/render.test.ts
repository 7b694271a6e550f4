import { describe, expect, test } from 'vitest';
import { renderPassage } from '../translation/passage.ts';
import { hear } from './hear.ts';
import { after } from './history.fixture.ts';
import { type Clause, clause, phrase } from './meaning.ts';
import { parse } from './parse.ts';
import { glossLine, say, sentenceOf } from './render.ts';
import { segment } from './segment.ts';
import { isUnderstood } from './understanding.ts';

const tokiPona = after();
const by = (subject: string, verb: string, rest: Partial<Clause> = {}) =>
  clause(verb, { subject: phrase(subject), ...rest });
const and = (first: string, second: string) =>
  phrase(first, { joined: { conjunction: 'en', phrase: phrase(second) } });
const owned = (owner: string, ...modifiers: string[]) =>
  phrase('tomo', { possessor: phrase(owner, { modifiers }) });

describe('generation 0 is Toki Pona', () => {
  test.each([
    ['mi moku.', by('mi', 'moku')],
    ['ona li moku.', by('ona', 'moku')],
    ['mi mute li moku.', clause('moku', { subject: phrase('mi', { plural: true }) })],
    ['mi en sina li moku.', clause('moku', { subject: and('mi', 'sina') })],
    ['mi moku e kili e pan.', by('mi', 'moku', { object: and('kili', 'pan') })],
    ['tomo sina li suli.', clause('suli', { subject: owned('sina') })],
    ['tomo pi jan lili li suli.', clause('suli', { subject: owned('jan', 'lili') })],
    ['mi wile ala lape.', by('mi', 'lape', { modal: 'wile', negative: true })],
    ['mi tawa tomo.', by('mi', 'tawa', { obliques: [{ case: 'dative', phrase: phrase('tomo') }] })],
    ['tenpo pini la sina lape anu seme?', by('sina', 'lape', { tense: 'past', force: 'question' })],
    ['sina moku e seme?', by('sina', 'moku', { object: phrase('seme') })],
    ['o moku ala.', clause('moku', { force: 'imperative', negative: true })],
    ['mi lukin e [piano].', by('mi', 'lukin', { object: phrase('[piano]') })],
  ])('%s is said and understood', (text, meaning) => {
    expect(sentenceOf(tokiPona, meaning)).toBe(text);
    expect(isUnderstood(tokiPona, meaning)).toBe(true);
  });

  test('the passage opens as a speaker would tell it', () => {
    expect(renderPassage(tokiPona)[0]?.text).toBe(
      'tenpo pini la meli li pana e nimi lili tawa waso.',
    );
  });

  test.each(['li e pi', 'mi moku xyz', ''])('"%s" has no meaning', (text) => {
    const words = text.split(' ').map((word) => hear(tokiPona, word));
    expect(parse(tokiPona, words)).toBeNull();
  });
});

describe('glosses follow the Leipzig rules', () => {
  const birds = clause('lape', { subject: phrase('waso', { plural: true }) });
  const they = clause('lape', { subject: phrase('ona', { plural: true }) });
  const didNotSay = by('sina', 'toki', { tense: 'past', negative: true });
  const FUSED = ['affix negative after', 'simplify past', 'affix past after', 'fuse past'];

  test.each([
    [['affix plural after'], birds, 'waso-mu li lape', 'bird-PL PRED sleep'],
    [['affix plural before'], birds, 'mu-waso li lape', 'PL-bird PRED sleep'],
    [['reduplicate plural'], birds, 'wa~waso li lape', 'PL~bird PRED sleep'],
    [['affix plural after', 'ablaut plural'], birds, 'wasu li lape', 'bird\\PL PRED sleep'],
    [['affix plural after', 'contract plural'], they, 'onu li lape', 'it.PL PRED sleep'],
    [FUSED, didNotSay, 'sina toki-li', 'you speak-NEG.PST'],
  ])('after %j', (orders, meaning, parts, gloss) => {
    const language = after(...orders);
    const words = say(language, meaning);
    expect(words.map((word) => segment(language, word)).join(' ')).toBe(parts);
    expect(glossLine(words)).toBe(gloss);
  });

  test('a word is glossed in the sense that it has there', () => {
    const meaning = by('mi', 'ante', { object: phrase('moku', { modifiers: ['ante'] }) });
    expect(glossLine(say(tokiPona, meaning))).toBe('I change ACC food different');
  });
});

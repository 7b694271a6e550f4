import { findMentions } from '../../../../shared/language/mentions.ts';
import { BUILT_IN, type Mood } from '../../../../shared/protocol/cast.ts';
import { Pen, randomFor, type Facts } from '../pen.ts';
import * as stock from '../phrases/argument.ts';
import type { Keeper, Reformer } from '../phrases/voice.ts';
import { cited } from '../prose.ts';
import type { Debate, Scene } from '../situation.ts';
import { optionFacts, travellerFacts, wordFacts, type Option } from './evidence.ts';
import { decide, follow, type Act, type Move } from './floor.ts';
import { excerptOf } from './listen.ts';
import { VOICES } from './voices.ts';

/** All that goes into wording one move. */
interface Cue {
  pen: Pen;
  mood: Mood;
  move: Move;
  last: Move | undefined;
  reformer: Reformer;
  keeper: Keeper;
  facts: Facts;
  /** With `why` a merit that has not been urged yet. */
  pro: Facts;
  /** With `why` the objection that this move raises. */
  con: Facts;
  /** The keeper has no choice but to agree. */
  pressed: boolean;
}

function recommend({ pen, reformer, facts, pro }: Cue): void {
  pen.say(reformer.argue, pro);
  pen.add(reformer.show, facts);
}

function answer({ pen, last, reformer, facts, pro, mood }: Cue): void {
  const { concern = 'other', facts: about } = last?.objection ?? {};
  const known = { ...facts, word: undefined, first: undefined, ...about };
  if (!pen.say(stock.ANSWERS[concern], known)) pen.say(stock.ANSWERS.other, known);
  if (!pen.add(reformer.argue, pro)) pen.add(reformer.show, facts);
  pen.embellish(mood, reformer.urge, facts);
}

const WORDING: Record<Act, (cue: Cue) => void> = {
  propose(cue) {
    const { pen, last, reformer, facts } = cue;
    const passed = last?.act === 'welcome' || last?.act === 'concede';
    pen.say(passed ? stock.FURTHER : reformer.propose, facts);
    recommend(cue);
  },
  switch(cue) {
    cue.pen.say(stock.SWITCH, cue.facts);
    recommend(cue);
  },
  accept(cue) {
    cue.pen.say(stock.ACCEPT, cue.facts);
    recommend(cue);
  },
  press: answer,
  insist: answer,
  withdraw: ({ pen, facts }) => void pen.say(stock.WITHDRAW, facts),
  object({ pen, last, keeper, facts, con, mood }) {
    pen.say(last?.act === 'press' ? stock.UNMOVED : keeper.bristle, facts);
    pen.say(keeper.argue, con);
    pen.embellish(mood, keeper.show, facts);
  },
  prefer({ pen, keeper, facts, con, pro }) {
    pen.say(keeper.argue, con);
    pen.say(stock.PREFER, facts);
    pen.add(stock.GRANT, pro);
  },
  welcome({ pen, facts, pro }) {
    pen.say(stock.WELCOME, facts);
    pen.say(stock.GRANT, pro);
  },
  concede({ pen, last, keeper, facts, con, pressed }) {
    if (last?.act === 'press') pen.say(pressed ? stock.OVERDUE : stock.MOVED, facts);
    else pen.say(stock.MISGIVING, con);
    pen.say(keeper.concede, facts);
  },
  hold({ pen, last, keeper, facts, con }) {
    pen.say(last?.act === 'press' ? stock.UNMOVED : keeper.bristle, facts);
    pen.add(keeper.argue, con);
    pen.say(keeper.hold, facts);
  },
  muse: () => undefined,
};

/** What a language model has just cited or said, so that the reply is plainly to that. */
function echoFacts({ language }: Scene, text: string, option: Option | undefined): Facts {
  const wordId = findMentions(language, text)[0]?.wordId;
  const word = language.words.find(({ id }) => id === wordId);
  if (!word) return { excerpt: excerptOf(text) };
  const { word: echoed, means: echoedMeans } = wordFacts(language, word);
  const effect = option?.preview.effects.find((each) => each.wordId === wordId);
  const becomes = effect?.kind === 'form' ? cited(effect.after) : undefined;
  const isSpared = option?.preview.layer === 'phonetics' && !effect;
  return { echoed, echoedMeans, becomes, ifSpared: isSpared ? '' : undefined };
}

const NEXT_MOODS: Record<Act, readonly Mood[]> = {
  propose: ['bold', 'curious', 'playful', 'careful'],
  press: ['bold', 'playful', 'curious'],
  switch: ['careful', 'curious'],
  accept: ['playful', 'curious'],
  insist: ['bold', 'austere'],
  withdraw: ['careful', 'austere'],
  object: ['careful', 'austere', 'curious', 'bold'],
  prefer: ['curious', 'playful'],
  welcome: ['careful', 'curious', 'austere'],
  concede: ['careful', 'austere', 'curious', 'playful'],
  hold: ['careful', 'curious', 'playful'],
  muse: ['curious', 'careful', 'playful'],
};

/** One turn of a conversation, ending with the tag that chooses the speaker's next mood. */
export function speak(scene: Scene, debate: Debate, mood: Mood): string {
  const { language } = scene;
  const { layer, agenda, names, turns } = debate;
  const floor = follow(scene, debate);
  const move = decide(scene, debate, floor, mood);
  const side = turns.length % 2 === 0 ? 'reformer' : 'keeper';
  const random = randomFor(scene, `${layer}/${turns.length}/wording`);
  const pen = new Pen(scene, `${layer}/${side}`);
  const option = agenda.options[move.option];
  const previous = turns.at(-1);
  const heard = turns.map(({ text }) => text.toLowerCase()).join(' ');
  const facts: Facts = {
    other: side === 'reformer' ? names.keeper : names.reformer,
    granted: option?.merits.find((merit) => previous?.text.includes(merit)),
    ...travellerFacts(language, random),
    ...(option && optionFacts(language, option, turns.length === 1 ? 1 : 0)),
  };

  if (previous && previous.model !== BUILT_IN)
    pen.say(stock.ECHO, { ...facts, ...echoFacts(scene, previous.text, option) });
  WORDING[move.act]({
    ...VOICES[layer],
    pen,
    mood,
    move,
    last: floor.moves.at(-1),
    facts,
    pro: { ...facts, why: option?.merits.find((merit) => !heard.includes(merit.toLowerCase())) },
    con: { ...facts, why: move.objection?.clause },
    pressed: agenda.overdue && floor.agreed.length === 0,
  });
  if (move.act === 'muse') pen.say(VOICES[layer][side].muse, facts);
  if (move.act === 'muse' || pen.text === '')
    random
      .shuffle(language.words)
      .some((word) => pen.say(stock.RECOLLECTION, wordFacts(language, word)));
  return `${pen.text} [${random.pick(NEXT_MOODS[move.act])}]`;
}

import type { Mood } from '../../../../shared/protocol/cast.ts';
import type { Random } from '../../../../shared/random.ts';
import type { Facts, Pen, Phrasings } from '../pen.ts';
import * as stock from '../phrases/argument.ts';
import { EXCHANGES } from '../phrases/exchanges.ts';
import type { Exchange, Keeper, Reformer } from '../phrases/voice.ts';
import { wordCount } from '../prose.ts';
import type { Side } from '../situation.ts';
import type { Objection } from './concerns.ts';
import type { Act, Move } from './floor.ts';

/** All that goes into wording one move. */
interface Cue {
  pen: Pen;
  random: Random;
  mood: Mood;
  side: Side;
  move: Move;
  last: Move | undefined;
  reformer: Reformer;
  keeper: Keeper;
  facts: Facts;
  /** A merit of the option that has not been urged yet. */
  merit: string | undefined;
  /** The objection that is being argued over. */
  standing: Objection | undefined;
  /** The keeper has no choice but to agree. */
  pressed: boolean;
}

/** How likely a speaker is to add something that the argument does not need. */
const EXUBERANCE: Record<Mood, number> = {
  austere: 0.15,
  careful: 0.45,
  curious: 0.6,
  bold: 0.65,
  playful: 0.9,
};

/** Such a reason is an example, and only sounds foolish after "because". */
const ILLUSTRATION = /^`[^`]+`( \([^)]+\))? would become `[^`]+`|^we would say|^it would show/;

/** A long reason has no room for a speaker's own way of leading into it. */
const LONG_REASON = 14;

function flourish({ pen, random, mood, facts }: Cue, ...packs: Phrasings[]): void {
  if (random.chance(EXUBERANCE[mood])) random.shuffle(packs).some((pack) => pen.add(pack, facts));
}

function reason({ pen, random, facts }: Cue, why: string | undefined, frames: Phrasings): void {
  if (why === undefined) return;
  const isPlain = ILLUSTRATION.test(why) || wordCount(why) > LONG_REASON || random.chance(0.35);
  [isPlain ? stock.PLAINLY : frames, frames].some((pack) => pen.say(pack, { ...facts, why }));
}

/** The next step in the argument over the standing objection. */
function reply({ pen, facts, standing }: Cue, step: keyof Exchange): void {
  const known = { ...facts, ...standing?.facts };
  [standing?.concern ?? 'other', 'other' as const].some((each) =>
    pen.say(EXCHANGES[each][step], known),
  );
}

function recommend(cue: Cue): void {
  const { pen, random, reformer, facts, merit } = cue;
  const shows = facts.coined && random.chance(0.5) ? [stock.TRIAL, reformer.show] : [reformer.show];
  const hasShown = shows.some((pack) => pen.add(pack, facts));
  if (!hasShown) reason(cue, merit, reformer.argue);
  // After an example, a reason that would be long or another example can wait until it is needed.
  else if (!ILLUSTRATION.test(merit ?? ''))
    pen.add(random.chance(0.35) ? stock.PLAINLY : reformer.argue, { ...facts, why: merit });
}

function press(cue: Cue): void {
  const { pen, reformer, facts, merit } = cue;
  reply(cue, 'answer');
  if (!ILLUSTRATION.test(merit ?? '')) pen.add(stock.MOREOVER, { why: merit });
  if (cue.move.act === 'insist') pen.say(stock.INSIST, facts);
  else
    flourish(
      cue,
      reformer.urge,
      reformer.motto,
      ...((facts.new ?? facts.coined) ? [stock.TRIAL] : []),
    );
}

function concede(cue: Cue): void {
  const { pen, random, last, move, keeper, facts, pressed } = cue;
  const doubt = { ...facts, why: move.objection?.clause };
  if (last?.act === 'switch') pen.say(stock.RELIEVED, facts);
  if (last?.act !== 'press') pen.add(stock.MISGIVING, doubt);
  else if (!(pressed && random.chance(0.5) && pen.add(stock.OVERDUE, facts))) reply(cue, 'granted');
  pen.say(keeper.concede, facts);
}

export const WORDING: Record<Act, (cue: Cue) => void> = {
  propose(cue) {
    const { pen, last, reformer, facts } = cue;
    const passed = last && ['welcome', 'concede'].includes(last.act);
    pen.say(passed ? stock.FURTHER : last ? stock.INSTEAD : reformer.propose, facts);
    recommend(cue);
  },
  switch(cue) {
    const { pen, reformer, facts, standing } = cue;
    pen.say(stock.ABANDON, { ...facts, ...standing?.facts });
    pen.say(stock.INSTEAD, facts);
    pen.add(reformer.show, facts);
  },
  accept(cue) {
    cue.pen.say(stock.ACCEPT, cue.facts);
    recommend(cue);
  },
  press,
  insist: press,
  withdraw({ pen, facts, standing }) {
    pen.say(stock.ABANDON, { ...facts, ...standing?.facts });
  },
  object(cue) {
    const { pen, random, last, move, keeper, facts } = cue;
    const isAnswered = last?.act === 'press';
    const bristles = !isAnswered && random.chance(0.65);
    if (isAnswered) reply(cue, random.chance(0.5) ? 'denied' : 'granted');
    if (bristles) pen.say(keeper.bristle, facts);
    reason(cue, move.objection?.clause, isAnswered ? stock.HOWEVER : keeper.argue);
    if (bristles || isAnswered) flourish(cue, keeper.motto);
    else
      random.shuffle([keeper.show, keeper.show, keeper.motto]).some((pack) => pen.add(pack, facts));
  },
  prefer(cue) {
    reason(cue, cue.move.objection?.clause, cue.keeper.argue);
    cue.pen.say(stock.PREFER, cue.facts);
  },
  welcome({ pen, random, facts, merit }) {
    pen.say(stock.WELCOME, facts);
    if (random.chance(0.7)) pen.add(stock.GRANT, { why: merit });
  },
  concede,
  hold(cue) {
    const { pen, last, move, keeper, facts } = cue;
    if (last?.act === 'press') reply(cue, 'denied');
    else reason(cue, move.objection?.clause, keeper.argue);
    pen.say(keeper.hold, facts);
  },
  muse(cue) {
    const { pen, last, side, facts } = cue;
    if (last?.act === 'muse') return;
    if (last?.act === 'accept') pen.say(stock.SEAL, facts);
    pen.say(cue[side].muse, facts);
  },
};

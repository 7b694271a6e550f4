import type { Turn } from '../../../../shared/language/generation.ts';
import { BUILT_IN, type Mood } from '../../../../shared/protocol/cast.ts';
import type { Random } from '../../../../shared/random.ts';
import { randomFor } from '../pen.ts';
import type { Debate, Scene } from '../situation.ts';
import { concernOf, isGrave, objectionsTo, type Objection } from './concerns.ts';
import { optionMeant, stanceOf } from './listen.ts';

/** What one turn does to the argument. */
export type Act =
  // The reformer's.
  | 'propose'
  | 'press'
  | 'switch'
  | 'accept'
  | 'insist'
  | 'withdraw'
  // The keeper's.
  | 'object'
  | 'prefer'
  | 'welcome'
  | 'concede'
  | 'hold'
  // Anyone's, once all is settled.
  | 'muse';

export interface Move {
  act: Act;
  /** The index of the option that is before them once the move is made. */
  option: number;
  objection?: Objection;
}

/** Where an argument stands. */
interface Floor {
  moves: readonly Move[];
  agreed: readonly number[];
}

const CARRIES: readonly Act[] = ['accept', 'insist', 'welcome', 'concede'];
const SETTLES: readonly Act[] = [...CARRIES, 'withdraw', 'hold', 'muse'];

/** How likely a keeper is to hold out to the end over a grave objection. */
const OBSTINACY: Record<Mood, number> = {
  austere: 0.45,
  careful: 0.33,
  curious: 0.22,
  bold: 0.45,
  playful: 0.15,
};

/** How much of that weight an objection of mere habit or taste carries. */
const SLIGHT = 0.35;

const weightOf = (objection: Objection | undefined): number => (isGrave(objection) ? 1 : SLIGHT);

/** Dictionary entries are independent. In the other layers the options are rivals. */
const takesSeveral = ({ layer }: Debate): boolean => layer === 'dictionary';

function after(floor: Floor, move: Move, debate: Debate): Floor {
  const others = floor.agreed.filter((option) => option !== move.option);
  const moves = [...floor.moves, move];
  if (CARRIES.includes(move.act))
    return { moves, agreed: takesSeveral(debate) ? [...others, move.option] : [move.option] };
  return { moves, agreed: ['hold', 'withdraw'].includes(move.act) ? others : floor.agreed };
}

interface Position {
  floor: Floor;
  last: Move;
  /** An option that nobody has brought up yet. */
  untried: number | undefined;
  /** An objection to the option before them that nobody has raised yet. */
  objection: Objection | undefined;
  /** Whether an option is free of this kind of fault, without which it is no answer to it. */
  escapes: (option: number, objection: Objection | undefined) => boolean;
  turnsLeft: number;
  /** The layer must change, and nothing has been agreed. */
  pressed: boolean;
  mood: Mood;
  random: Random;
}

function reformersMove(debate: Debate, position: Position): Move {
  const { floor, last, untried, escapes, turnsLeft, pressed, mood, random } = position;
  const { option } = last;
  const canOffer = untried !== undefined && turnsLeft > 0;
  if (SETTLES.includes(last.act)) {
    const wanted = floor.agreed.length < (takesSeveral(debate) ? 2 : 1);
    return canOffer && wanted ? { act: 'propose', option: untried } : { act: 'muse', option };
  }
  if (last.act === 'prefer') return { act: 'accept', option };
  if (turnsLeft === 0)
    return {
      act: pressed || !random.chance(0.5 * weightOf(last.objection)) ? 'insist' : 'withdraw',
      option,
    };
  if (
    canOffer &&
    escapes(untried, last.objection) &&
    random.chance((mood === 'bold' ? 0.18 : 0.4) * weightOf(last.objection))
  )
    return { act: 'switch', option: untried };
  return { act: 'press', option };
}

function keepersMove(debate: Debate, position: Position): Move {
  const { last, untried, objection, turnsLeft, pressed, mood, random } = position;
  const { option } = last;
  if (SETTLES.includes(last.act)) return { act: 'muse', option };
  const isNew = last.act !== 'press';
  if (turnsLeft > 0 && isNew) {
    const retires = debate.agenda.options[option]?.preview.effects[0]?.kind === 'retired';
    const warmth = takesSeveral(debate) && untried !== undefined ? (retires ? 0.9 : 0.5) : 0;
    if (!objection || random.chance(warmth)) return { act: 'welcome', option, objection };
    if (untried !== undefined && position.escapes(untried, objection) && random.chance(0.14))
      return { act: 'prefer', option: untried, objection };
  }
  if (turnsLeft > 0 && objection) return { act: 'object', option, objection };
  const raised = position.floor.moves.findLast(({ act }) => act === 'object')?.objection;
  const grounds = isNew ? objection : raised;
  // A keeper who has seen off one proposal is gentler with the next.
  const nerve = grounds
    ? OBSTINACY[mood] * weightOf(grounds) * (last.act === 'switch' ? SLIGHT : 1)
    : 0;
  return { act: !pressed && random.chance(nerve) ? 'hold' : 'concede', option, objection };
}

/** The built-in agents' move. It depends on nothing but the debate, so it can be worked out again. */
export function decide(scene: Scene, debate: Debate, floor: Floor, mood: Mood): Move {
  const { moves, agreed } = floor;
  const last = moves.at(-1);
  const { options, overdue } = debate.agenda;
  const option = options[last?.option ?? 0];
  if (!option) return { act: 'muse', option: 0 };
  if (!last) return { act: 'propose', option: 0 };
  const random = randomFor(scene, `${debate.layer}/${moves.length}`);
  const unraised = objectionsTo(scene.language, option).filter(
    ({ clause }) => !moves.some(({ objection }) => objection?.clause === clause),
  );
  const position: Position = {
    floor,
    last,
    untried: [...options.keys()].find((at) => !moves.some((move) => move.option === at)),
    objection: unraised.find(isGrave) ?? random.shuffle(unraised)[0],
    escapes: (at, objection) =>
      options
        .slice(at, at + 1)
        .flatMap((each) => objectionsTo(scene.language, each))
        .every(({ concern }) => concern !== objection?.concern),
    turnsLeft: debate.exchanges - moves.length - 1,
    pressed: overdue && agreed.length === 0,
    mood,
    random,
  };
  return (moves.length % 2 === 0 ? reformersMove : keepersMove)(debate, position);
}

/** What a language model's turn amounts to, as far as its words show. */
function interpret({ text }: Turn, debate: Debate, { moves, agreed }: Floor): Move {
  const last = moves.at(-1);
  const option = optionMeant(text, debate.agenda.options) ?? last?.option ?? 0;
  const stance = stanceOf(text);
  const closing = moves.length === debate.exchanges - 1;
  if (moves.length % 2 === 0) {
    if (agreed.includes(option)) return { act: 'muse', option };
    if (last?.act === 'prefer' && option === last.option && stance !== 'against')
      return { act: 'accept', option };
    if (closing) return { act: /\bwithdraw\b/i.test(text) ? 'withdraw' : 'insist', option };
    return { act: option === last?.option ? 'press' : 'propose', option };
  }
  if (closing) return { act: stance === 'against' ? 'hold' : 'concede', option };
  if (stance === 'for') return { act: option === last?.option ? 'welcome' : 'prefer', option };
  const objection = { concern: concernOf(text, debate.layer), clause: '', facts: {} };
  return { act: 'object', option: last?.option ?? 0, objection };
}

/** Goes through the turns so far, whoever spoke them. */
export function follow(scene: Scene, debate: Debate): Floor {
  return debate.turns.reduce<Floor>(
    (floor, turn) => {
      const move =
        turn.model === BUILT_IN
          ? decide(scene, debate, floor, turn.mood as Mood)
          : interpret(turn, debate, floor);
      return after(floor, move, debate);
    },
    { moves: [], agreed: [] },
  );
}

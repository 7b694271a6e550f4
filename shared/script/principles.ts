import { ASPECTS } from './script.ts';
import type { Aspect, Hand, Principle } from './script.ts';

export const ASPECT_NAMES = Object.keys(ASPECTS) as Aspect[];

const ASPECT_BY_PRINCIPLE = Object.fromEntries(
  ASPECT_NAMES.flatMap((aspect) => ASPECTS[aspect].map((principle) => [principle, aspect])),
) as Record<Principle, Aspect>;

export const aspectOf = (principle: Principle): Aspect => ASPECT_BY_PRINCIPLE[principle];

export const principleOn = (hand: Hand, aspect: Aspect): Principle =>
  hand.find((principle) => aspectOf(principle) === aspect) ?? ASPECTS[aspect][0];

/** The hand with this principle in place of its rival. */
export function adopting(hand: Hand, principle: Principle): Hand {
  const aspect = aspectOf(principle);
  if (principleOn(hand, aspect) === principle) return hand;
  const others = hand.filter((held) => aspectOf(held) !== aspect);
  return principle === ASPECTS[aspect][0] ? others : [...others, principle];
}

/** Pairs that are each handsome alone, and together make a page look unsteady or cluttered. */
const CLASHES: readonly (readonly [Principle, Principle])[] = [
  ['bowed', 'slanted'],
  ['bowed', 'backhand'],
  ['bowed', 'tapered'],
  ['bowed', 'tall'],
  ['bowed', 'staved'],
  ['staved', 'tapered'],
  ['staved', 'serifed'],
  ['staved', 'open'],
  ['hung', 'open'],
  ['hung', 'broad'],
  ['hung', 'looped'],
  ['angular', 'looped'],
  ['looped', 'ringed'],
];

/** The principle in force that this one cannot stand beside. */
export const clashIn = (hand: Hand, principle: Principle): Principle | undefined =>
  hand.find(
    (held) =>
      held !== principle && CLASHES.some((pair) => pair.includes(held) && pair.includes(principle)),
  );

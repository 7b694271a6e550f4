import { Pen, randomFor } from '../pen.ts';
import { NOTE } from '../phrases/argument.ts';
import { LETTERS, type Debate, type Scene } from '../situation.ts';
import { follow } from './floor.ts';
import { VOICES } from './voices.ts';

function noteOn(scene: Scene, { layer, names }: Debate): string {
  const random = randomFor(scene, `${layer}/note`);
  const { reformer, keeper } = VOICES[layer];
  const pen = new Pen(scene);
  pen.say(NOTE, { ...names, wish: random.pick(reformer.aim), doubt: random.pick(keeper.aim) });
  return pen.text;
}

/** Adopts what the argument came to. It has no second idea to offer when a change is refused. */
export function minutesOf(scene: Scene, debate: Debate, amending: boolean): object {
  if (amending) return { adopt: 'none' };
  const { agreed, moves } = follow(scene, debate);
  const mustAct = debate.agenda.overdue && debate.agenda.options.length > 0 && agreed.length === 0;
  const [first, second] = (mustAct ? [moves.at(-1)?.option ?? 0] : agreed).map((at) => LETTERS[at]);
  return { adopt: first ?? 'none', also_adopt: second ?? 'none', note: noteOn(scene, debate) };
}

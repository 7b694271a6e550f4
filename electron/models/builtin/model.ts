import { BUILT_IN } from '../../../shared/protocol/cast.ts';
import type { Model } from '../model.ts';
import { minutesOf } from './debate/scribe.ts';
import { speak } from './debate/speak.ts';
import type { Situation } from './situation.ts';
import { critiqueOf, drawingOf, guessOf } from './workshop.ts';

function replyTo(situation: Situation): object {
  switch (situation.kind) {
    case 'minutes':
      return minutesOf(situation.scene, situation.debate, situation.amending);
    case 'drawing':
      return drawingOf(situation.scene, situation.easel, situation.sketch);
    case 'critique':
      return critiqueOf(situation.scene, situation.easel, situation.drawn);
    case 'reading':
      return guessOf(situation.scene, situation.text, situation.choices);
    case 'roots':
      return { roots: [] };
    case 'turn':
    case 'probe':
      throw new Error(`The built-in agents have no typed reply for a ${situation.kind}.`);
  }
}

/** Rule-based speakers. They keep no state, and read a request's situation instead of its prompt. */
export const builtInModel: Model = {
  name: BUILT_IN,
  async *stream({ situation, signal }) {
    signal.throwIfAborted();
    yield await Promise.resolve(
      situation.kind === 'turn'
        ? speak(situation.scene, situation.debate, situation.mood)
        : 'The built-in agents are listening.',
    );
  },
  async request({ situation, signal }, schema) {
    signal.throwIfAborted();
    return schema.parseAsync(replyTo(situation));
  },
};

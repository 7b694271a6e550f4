import { markerCount, objectFirst } from '../grammar.ts';
import { type Argument, quoted, type Trial } from './argument.ts';

export function sweepingArgument({ after, change, example }: Trial): Argument {
  const heard = `we would say ${quoted(example.after)}`;
  const missed = `${quoted(example.before)} would become a mistake overnight`;
  const verbLast = objectFirst(after.grammar);
  const inHarmony = (change.side === 'before') === verbLast;
  const harmony = `it suits a language whose objects come ${verbLast ? 'before' : 'after'} the verb`;
  const discord = `it pulls against our objects, which come ${verbLast ? 'before' : 'after'} the verb`;
  switch (change.kind) {
    case 'clause-order':
      return {
        name: 'a new word order',
        merits: [
          heard,
          `the ${markerCount(after.grammar, 'accusative') > 0 ? 'object' : 'doer'} bears its own mark, so it can stand anywhere`,
          change.order.startsWith('V') && 'the news would come first',
        ],
        drawbacks: [
          missed,
          change.order.endsWith('V') && 'a listener must wait to the end to learn what happened',
          !change.order.startsWith('S') && 'we would not know at first who is acting',
        ],
      };
    case 'concord':
      return after.grammar.concord
        ? {
            name: 'agreement',
            merits: [heard, 'a describing word would show which noun it belongs to'],
            drawbacks: [missed, 'the same thing would be marked twice in one breath'],
          }
        : {
            name: 'the loss of agreement',
            merits: [heard, 'the noun says it once, and once is enough'],
            drawbacks: [missed, 'the echo is what ties a describing word to its noun'],
          };
    case 'pronoun-drop':
      return after.grammar.dropsPronouns
        ? {
            name: 'the dropping of pronouns',
            merits: [heard, 'the verb already says who is meant'],
            drawbacks: [missed, 'one faint affix would be all that tells me from you'],
          }
        : {
            name: 'the return of the pronouns',
            merits: [heard, 'a whole word is harder to miss than an affix'],
            drawbacks: [missed, 'the verb already says who is meant'],
          };
    case 'adposition-side':
      return {
        name: change.side === 'after' ? 'a turn to postpositions' : 'a turn to prepositions',
        merits: [heard, !inHarmony && harmony],
        drawbacks: [
          missed,
          inHarmony && discord,
          change.side === 'after' && 'we would name a place before saying whether we come or go',
        ],
      };
    default:
      return {
        name:
          change.kind === 'modifier-order'
            ? 'a new place for describing words'
            : 'a new place for the owner',
        merits: [
          heard,
          inHarmony && harmony,
          change.side === 'after' && 'the thing itself would be named first',
        ],
        drawbacks: [
          missed,
          !inHarmony && discord,
          change.side === 'before' && 'a listener would have to wait for the thing itself',
        ],
      };
  }
}

import type { Random } from '../../../random.ts';
import type { Suggestion } from '../../change.ts';
import type { Language } from '../../language.ts';
import { isAffix } from '../../morphology/morphology.ts';
import { spell } from '../../sounds/spelling.ts';
import { renderPassage } from '../../translation/passage.ts';
import { isSweeping, matterOf } from '../changes/apply.ts';
import { particleText, processText } from '../changes/edit.ts';
import { clashesOf, irregularityOf } from '../changes/stems.ts';
import { FACTS, hostOf } from '../features.ts';
import { type GrammarChange, inflectionOf, objectFirst, particlesOf } from '../grammar.ts';
import { alteredWord, illustrate } from '../illustrate.ts';
import { lexiconOf } from '../lexicon.ts';
import { markWord } from '../render.ts';
import { precedentFor } from './precedents.ts';

/** Entries that do not hold for this change are left false or undefined. */
type Reasons = readonly (string | false | undefined)[];

interface Argument {
  name: string;
  /** The first of each is always made. */
  merits: Reasons;
  drawbacks: Reasons;
}

const quoted = (text: string): string => `\`${text.replace(/[.?]$/, '')}\``;
const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

function sweepingArgument(before: Language, after: Language, change: GrammarChange): Argument {
  const [example] = illustrate(before, after, change);
  const heard = example && `we would say ${quoted(example.after)}`;
  const missed = example && `${quoted(example.before)} would become a mistake overnight`;
  const verbLast = objectFirst(after.grammar);
  const inHarmony = (change.side === 'before') === verbLast;
  const harmony = `it suits a language whose objects come ${verbLast ? 'before' : 'after'} the verb`;
  const discord = `it pulls against our objects, which come ${verbLast ? 'before' : 'after'} the verb`;
  switch (change.kind) {
    case 'clause-order':
      return {
        name: 'a new word order',
        merits: [heard, 'the object bears its own mark, so it can stand anywhere'],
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

function markerArgument(before: Language, after: Language, change: GrammarChange): Argument {
  const { kind, feature } = change;
  const lexicon = lexiconOf(before.words);
  const marked = FACTS[feature].name;
  const { id, features } = alteredWord(before, after, change);
  const [was, is] = [quoted(markWord(before, id, features)), quoted(markWord(after, id, features))];
  const stem = quoted(lexicon.spelling(id));
  const [particle, heir] = particlesOf(before.grammar, feature).map((each) =>
    quoted(particleText(before, each)),
  );
  const inflection = inflectionOf(before.grammar, feature);
  const old =
    inflection &&
    (isAffix(inflection.process)
      ? quoted(processText(inflection.process))
      : processText(inflection.process));
  const root =
    inflection?.origin !== undefined &&
    `${old} is the last trace of the old ${quoted(inflection.origin)} in this job`;
  const [clash] =
    ['affix', 'ablaut', 'simplify'].includes(kind) && inflectionOf(after.grammar, feature)
      ? clashesOf(after, feature)
      : [];
  const confusion =
    clash &&
    `${quoted(clash.text)} could come from ${quoted(spell(clash.word.form))} or from ${quoted(spell(clash.other.form))}`;
  const becomes = was !== is && `${was} would become ${is}`;

  switch (kind) {
    case 'affix':
      return {
        name: `a ${change.side === 'before' ? 'prefix' : 'suffix'} for ${marked}`,
        merits: [
          becomes,
          particle
            ? `${particle} already leans on the word beside it`
            : `the verb alone would tell us about ${marked}`,
        ],
        drawbacks: [
          confusion ?? `a child would have to dig ${stem} out of ${is}`,
          particle && `${particle} is easy to hear while it stands apart`,
        ],
      };
    case 'renew': {
      const recruit = lexicon.withId(after.grammar.particles.at(-1)?.wordIds[0] ?? '');
      const [word, sense] = [quoted(change.word), `“${recruit?.glosses[0] ?? ''}”`];
      const uses = before.usage[recruit?.id ?? '']?.count ?? 0;
      const weak = old ?? particle;
      return {
        name: feature === 'negative' ? 'a stronger denial' : `a new word for ${marked}`,
        merits: [
          weak
            ? `${weak} is easily missed, and ${is} is not`
            : `nothing marks ${marked} now, and ${is} would`,
          uses > 2 && `${word} is familiar, having been spoken ${count(uses, 'time')}`,
          `everyone knows ${word} already, so there is nothing new to learn`,
        ],
        drawbacks: [
          `${word} means ${sense}, and would have to do two jobs`,
          weak && `${was} already says it once`,
        ],
      };
    }
    case 'lose': {
      const successor = inflection ? particle : heir;
      return {
        name: `the loss of ${old ?? particle ?? marked}`,
        merits: [
          becomes,
          successor
            ? `${successor} does the work by itself already`
            : `the rest of the sentence makes ${marked} plain enough`,
        ],
        drawbacks: [
          successor
            ? `whoever misses ${successor} would miss ${marked} altogether`
            : `${was} tells a listener more than ${is}`,
          root,
        ],
      };
    }
    case 'move':
      return {
        name: `a new place for ${particle ?? marked}`,
        merits: [
          becomes || `${particle} would stay close to the ${hostOf(feature)}`,
          `a marker belongs beside the ${hostOf(feature)} that it marks`,
        ],
        drawbacks: [
          `we are used to listening for ${particle} where it is`,
          `${particle} may be swallowed by the word next to it`,
        ],
      };
    case 'fuse':
      return {
        name: 'a fusion of affixes',
        merits: [becomes, 'one affix would do the work of two'],
        drawbacks: [
          `nobody could guess ${is} from its parts`,
          `${was} can be taken apart piece by piece`,
        ],
      };
    case 'ablaut':
      return {
        name: 'a change of vowel',
        merits: [becomes, `${marked} would mostly cost no extra syllable`],
        drawbacks: [confusion ?? `${is} hides the last vowel of ${stem}`, root],
      };
    case 'reduplicate':
      return {
        name: 'reduplication',
        merits: [
          becomes,
          feature === 'plural' && 'more of the word for more of the thing needs no explaining',
        ],
        drawbacks: [
          `${is} sounds like a stammer`,
          particle && `${particle} has one shape, and the echo has many`,
        ],
      };
    case 'level':
      return {
        name: 'levelling',
        merits: [
          becomes,
          `learners would have ${count(irregularityOf(before, feature), 'special case')} fewer to remember`,
        ],
        drawbacks: [
          `${was} remembers how our ancestors spoke`,
          'a language with no odd corners has no history',
        ],
      };
    default:
      return was === is
        ? {
            name: `a plainer rule for ${particle ?? marked}`,
            merits: [
              `${particle} would follow one rule with no exception`,
              `a listener could always count on hearing ${particle}`,
            ],
            drawbacks: [`short phrases are clear enough without ${particle}`],
          }
        : {
            name: `a shorter marker for ${marked}`,
            merits: [becomes, `we mark ${marked} too often to spend so long on it`],
            drawbacks: [confusion ?? `${is} is easier to mishear than ${was}`, root],
          };
  }
}

/** What the change does to the passage, and how long the old way has stood. */
function consequences(
  before: Language,
  after: Language,
  change: GrammarChange,
): Omit<Argument, 'name'> {
  const [old, now] = [renderPassage(before), renderPassage(after)];
  const wordsOf = (passage: typeof old): string[] =>
    passage.flatMap(({ words }) => words.map(({ text }) => text));
  const saved = wordsOf(old).length - wordsOf(now).length;
  const letters = wordsOf(old).join('').length - wordsOf(now).join('').length;
  const longest = wordsOf(now).reduce((a, b) => (b.length > a.length ? b : a));
  const touched = old.filter(({ text }, at) => text !== now[at]?.text).length;
  const last = before.grammar.changed[matterOf(change)];
  const age = before.generation - (last ?? 0);
  return {
    merits: [
      saved > 0
        ? `the fable would be ${count(saved, 'word')} shorter`
        : letters > 1 && `the fable would be ${letters} letters shorter`,
    ],
    drawbacks: [
      saved < 0 && `the fable would grow by ${count(-saved, 'word')}`,
      longest.length > 8 && !wordsOf(old).includes(longest) && `${quoted(longest)} is a mouthful`,
      touched > 2 &&
        `${touched} of the fable’s ${old.length} sentences would have to be learnt again`,
      age > 30 && `the present way has served for ${age} generations`,
      last !== undefined && age < 10 && `we last changed this as lately as generation ${last}`,
    ],
  };
}

/** The case for and against a change, drawn from what it really does. */
export function argue(
  before: Language,
  after: Language,
  change: GrammarChange,
  random: Random,
): Suggestion<GrammarChange> {
  const own = (isSweeping(change) ? sweepingArgument : markerArgument)(before, after, change);
  const general = consequences(before, after, change);
  const recruit = after.grammar.particles.at(-1)?.wordIds[0];
  const precedent = precedentFor(
    change,
    (meaning) => lexiconOf(before.words).idOf(meaning) === recruit,
  );
  const choose = (reasons: Reasons, most: number): string[] => {
    const holding = reasons.filter((reason) => typeof reason === 'string');
    return [...holding.slice(0, 1), ...random.shuffle(holding.slice(1))].slice(0, most);
  };
  return {
    change,
    name: own.name,
    merits: choose([...own.merits, precedent, ...general.merits], 3),
    drawbacks: choose([...own.drawbacks, ...general.drawbacks], 2),
  };
}

import { isAffix } from '../../morphology/morphology.ts';
import { counted } from '../../prose.ts';
import { spell } from '../../sounds/spelling.ts';
import { particleText, processText } from '../changes/edit.ts';
import { irregularityOf } from '../changes/irregulars.ts';
import { recruitedSense } from '../changes/particles.ts';
import { clashesOf } from '../changes/stems.ts';
import { FACTS, hostOf } from '../features.ts';
import { inflectionOf, particlesOf } from '../grammar.ts';
import { alteredWord } from '../illustrate.ts';
import { lexiconOf } from '../lexicon.ts';
import { markWord } from '../render.ts';
import { type Argument, quoted, type Trial } from './argument.ts';

export function markerArgument({ before, after, change, example }: Trial): Argument {
  const { kind, feature } = change;
  const lexicon = lexiconOf(before.words);
  const marked = FACTS[feature].name;
  const { id, features } = alteredWord(before, after, change);
  const word = { before: markWord(before, id, features), after: markWord(after, id, features) };
  // A particle at the edge of the sentence makes no sense beside a word alone.
  const isFar = particlesOf(before.grammar, feature).some(({ place }) => /start|end/.test(place));
  const shown = isFar || word.before === word.after ? example : word;
  const [was, is] = [quoted(shown.before), quoted(shown.after)];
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
  const becomes = `${was} would become ${is}`;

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
          particle && `${particle} would be easy to miss once it no longer stands apart`,
        ],
      };
    case 'renew': {
      const recruit = lexicon.withId(after.grammar.particles.at(-1)?.wordIds[0] ?? '');
      const [word, sense] = [quoted(change.word), recruit && recruitedSense(recruit, feature)];
      const uses = before.usage[recruit?.id ?? '']?.count ?? 0;
      const weak = old ?? particle;
      return {
        name: feature === 'negative' ? 'a stronger denial' : `a new word for ${marked}`,
        merits: [
          weak
            ? `${weak} is easily missed, and ${is} is not`
            : `nothing marks ${marked} now, and ${is} would`,
          uses > 2 && `${word} is familiar, having been spoken ${counted(uses, 'time')}`,
          `everyone knows ${word} already, so there is nothing new to learn`,
        ],
        drawbacks: [
          sense && `${word} means “${sense}”, and would have to do two jobs`,
          weak ? `${was} already says it once` : `we have managed with ${was} so far`,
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
        merits: [becomes, `a marker belongs beside the ${hostOf(feature)} that it marks`],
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
    case 'contract':
      return {
        name: 'a contraction',
        merits: [becomes, `${was} is said so often that nobody troubles with all of it`],
        drawbacks: [
          `no rule would lead a learner from ${stem} to ${is}`,
          'one exception invites the next',
        ],
      };
    case 'level':
      return {
        name: 'levelling',
        merits: [
          becomes,
          `learners would have ${counted(irregularityOf(before, feature), 'special case')} fewer to remember`,
        ],
        drawbacks: [
          `${was} remembers how our ancestors spoke`,
          'a language with no odd corners has no history',
        ],
      };
    default:
      return particlesOf(before.grammar, feature).some(({ sparing }) => sparing)
        ? {
            name: `a plainer rule for ${particle ?? marked}`,
            merits: [
              `${particle} would follow one rule with no exception`,
              `we would say ${quoted(example.after)}`,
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

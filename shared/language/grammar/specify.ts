import { isAffix } from '../morphology/morphology.ts';
import { listOf, reasons } from '../prose.ts';
import { isVowel } from '../sounds/features.ts';
import { spell } from '../sounds/spelling.ts';
import { fableIn } from '../translation/fable.ts';
import { isOn } from './changes/edit.ts';
import { orderText } from './changes/order.ts';
import { categoryOf, FACTS, labelsOf, MOODS } from './features.ts';
import { inflectionOf, markerCount, objectFirst, particlesOf } from './grammar.ts';
import { OBLIQUES_AT, repeatsMarker } from './layout.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import { glossLine, say } from './render.ts';
import { segment } from './segment.ts';
import { perSpeech } from './speech.ts';
import { markerRows } from './tables.ts';

/** Leaves room for the agents' note. */
const MAX_LENGTH = 5400;

const cite = (text: string): string => `\`${text}\``;

/** The word for a meaning with its English, if the language has one. */
function named({ words }: Speech, meaning: string): string | undefined {
  const word = lexiconOf(words).meaning(meaning);
  return word && `${cite(spell(word.form))} “${meaning}”`;
}

function sentenceRules(speech: Speech): string[] {
  const { grammar } = speech;
  const { clauseOrder } = grammar;
  const obliques = OBLIQUES_AT[clauseOrder] < 3 ? 'just after the subject' : 'after all three';
  const auxiliaries = MOODS.filter((mood) => !inflectionOf(grammar, mood)).flatMap(
    (mood) => named(speech, FACTS[mood].sources[0]) ?? [],
  );
  const [what, and] = [named(speech, 'what'), named(speech, 'and')];
  const goes = particlesOf(grammar, 'dative').find(({ wordIds }) =>
    wordIds.includes(lexiconOf(speech.words).idOf('go')),
  );
  return reasons(
    `The order is ${orderText(clauseOrder)}. A phrase such as “in the house” comes ${obliques}.`,
    `Describing words come ${grammar.modifiers} the word they describe${grammar.concord ? ', and take the inflections of their noun' : ''}.`,
    `The owner comes ${grammar.possessor} the thing owned.`,
    markerCount(grammar, 'ergative') > 0 &&
      'A subject is marked as the doer only if the sentence has an object.',
    grammar.dropsPronouns && '“I” and “you” go unsaid as the subject where the verb shows them.',
    auxiliaries.length > 0 &&
      `A helping verb such as ${listOf(auxiliaries, 'or')} comes ${objectFirst(grammar) ? 'after' : 'before'} the main verb and takes the verb’s markers.`,
    goes && `A particle that is also the verb is said once, as ${named(speech, 'go') ?? ''} is.`,
    and &&
      `${and} joins nouns${repeatsMarker(grammar, 'accusative') ? ', but objects only repeat their particle' : ''}.`,
    `There is no word for “is” or “the”${what ? `, and ${what} stands in the place of whatever is asked about` : ''}.`,
  );
}

/** "A verb takes tense, then person", where more than one thing can be marked on it. */
function stackRule({ grammar }: Speech, host: 'noun' | 'verb'): string | false {
  const own = grammar.morphology.inflections.filter(
    (each) => isOn(host, each) && each.features.length === 1,
  );
  const slots = [...new Set(own.map(({ features }) => categoryOf(features[0] ?? '')))].map((slot) =>
    own
      .filter(({ features }) => categoryOf(features[0] ?? '') === slot)
      .map(({ features }) => labelsOf(features))
      .join('/'),
  );
  return slots.length > 1 && `From the stem outwards, a ${host} takes ${slots.join(', then ')}.`;
}

function wordRules(speech: Speech): string[] {
  const lexicon = lexiconOf(speech.words);
  const { inflections, links, exceptions } = speech.grammar.morphology;
  if (inflections.length === 0) return ['Words never change their shape.'];
  const sounds = links.flat();
  const fillers = reasons(
    sounds.find((sound) => !isVowel(sound)),
    sounds.find(isVowel),
  );
  const irregular = exceptions.flatMap(({ root, feature, form }) =>
    form && lexicon.withId(root)
      ? `${cite(spell(form))} (${labelsOf([feature])} of ${cite(lexicon.spelling(root))} “${lexicon.gloss(root)}”)`
      : [],
  );
  return reasons(
    stackRule(speech, 'noun'),
    stackRule(speech, 'verb'),
    inflections.some(({ process }) => isAffix(process)) &&
      `Where an affix would be hard to say, a sound such as ${fillers.map((sound) => cite(spell([sound]))).join(' or ')} is slipped in.`,
    inflections.some(({ process }) => process.kind === 'ablaut') &&
      'A word that has the marking vowel already, or cannot take it, adds it at the end.',
    irregular.length > 0 && `Irregular: ${irregular.join(', ')}.`,
  );
}

/** The first sentence of the passage, cut into its parts and glossed. */
function example(speech: Speech): string[] {
  return fableIn(lexiconOf(speech.words))
    .slice(0, 1)
    .flatMap(({ english, meaning }) => {
      const words = say(speech, meaning);
      const parts = words.map((word) => segment(speech, word)).join(' ');
      return [cite(parts), glossLine(words).replace(/[\\~[]/g, '\\$&'), `“${english}”`];
    });
}

function markdown(sections: Record<string, readonly string[]>): string {
  return Object.entries(sections)
    .map(([title, items]) => `## ${title}\n\n${items.map((item) => `- ${item}`).join('\n')}`)
    .join('\n\n');
}

/** A grammar too rich for the page gives up the examples of its markers before any rule. */
export const specifyGrammar = perSpeech((speech): string => {
  const rows = markerRows(speech, cite);
  const write = (withExamples: boolean): string =>
    markdown({
      Sentences: sentenceRules(speech),
      Markers: rows.map(
        ([label = '', name = '', how = '', sample = '']) =>
          `${name.replace(/\p{L}/u, (letter) => letter.toUpperCase())} (${label}): ${how}.${withExamples ? ` ${sample}` : ''}`,
      ),
      Words: wordRules(speech),
      Example: example(speech),
    });
  const full = write(true);
  const text = full.length <= MAX_LENGTH ? full : write(false);
  return text.length <= MAX_LENGTH ? text : text.slice(0, text.lastIndexOf('\n', MAX_LENGTH));
});

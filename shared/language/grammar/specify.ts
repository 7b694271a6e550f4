import { isVowel } from '../sounds/features.ts';
import { spell } from '../sounds/spelling.ts';
import { renderPassage } from '../translation/passage.ts';
import { orderText } from './changes/order.ts';
import { FACTS, featuresIn } from './features.ts';
import { objectFirst } from './grammar.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import { markerRows } from './tables.ts';

/** Leaves room for the agents' note. */
const MAX_LENGTH = 5400;

const cite = (text: string): string => `\`${text}\``;

function sentenceRules({ grammar, words }: Speech): string[] {
  const what = lexiconOf(words).meaning('what');
  return [
    `Sentences run ${orderText(grammar.clauseOrder)}.`,
    `Describing words come ${grammar.modifiers} the word they describe${grammar.concord ? ', and take the inflections of their noun' : ''}.`,
    `The owner comes ${grammar.possessor} the thing owned.`,
    `“Want” and “can” come ${objectFirst(grammar) ? 'after' : 'before'} the main verb and carry its markers, unless an affix says them.`,
    `There is no word for “is” or “the”${what ? `, and ${cite(spell(what.form))} stands in the place of whatever is asked about` : ''}.`,
  ];
}

function wordRules({ grammar, words }: Speech): string[] {
  const lexicon = lexiconOf(words);
  const { inflections, links, exceptions } = grammar.morphology;
  if (inflections.length === 0) return ['Words never change their shape.'];
  const sounds = links.flat();
  const fillers = [sounds.find((sound) => !isVowel(sound)), sounds.find(isVowel)].flatMap(
    (sound) => (sound ? [cite(spell([sound]))] : []),
  );
  const irregular = exceptions.flatMap(({ root, feature, form }) =>
    form && lexicon.withId(root)
      ? featuresIn([feature]).map(
          (each) =>
            `${cite(spell(form))} (${FACTS[each].label} of ${cite(lexicon.spelling(root))})`,
        )
      : [],
  );
  return [
    `Where an affix would be hard to say, a sound such as ${fillers.join(' or ')} is slipped in.`,
    ...(inflections.some(({ process }) => process.kind === 'ablaut')
      ? ['A word that has the marking vowel already, or cannot take it, adds it at the end.']
      : []),
    ...(irregular.length > 0 ? [`Irregular: ${irregular.join(', ')}.`] : []),
  ];
}

export function specifyGrammar(speech: Speech): string {
  const list = (items: readonly string[]): string => items.map((item) => `- ${item}`).join('\n');
  const markers = markerRows(speech, cite).map(
    ([label = '', name = '', how = '', example = '']) =>
      `${name.charAt(0).toUpperCase()}${name.slice(1)} (${label}): ${how}, as in ${example}.`,
  );
  const example = renderPassage(speech)
    .slice(0, 1)
    .map(({ text, gloss, english }) => list([cite(text), gloss.replaceAll('\\', '\\\\'), english]));
  const sections = [
    `## Sentences\n\n${list(sentenceRules(speech))}`,
    `## Markers\n\n${list(markers)}`,
    `## Words\n\n${list(wordRules(speech))}`,
    `## Example\n\n${example.join('')}`,
  ];
  const text = sections.join('\n\n');
  return text.length <= MAX_LENGTH ? text : text.slice(0, text.lastIndexOf('\n', MAX_LENGTH));
}

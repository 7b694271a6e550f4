import { isAffix } from '../morphology/morphology.ts';
import { asSentence } from '../prose.ts';
import { violation } from '../sounds/phonology.ts';
import { readSpelling, spell } from '../sounds/spelling.ts';
import { FABLE_MEANINGS, fableIn, wordFor } from '../translation/fable.ts';
import { renderPassage } from '../translation/passage.ts';
import { FACTS, FEATURES, hostOf, namesOf } from './features.ts';
import { isDispensable, markerCount } from './grammar.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import { isGap, wordsIn } from './meaning.ts';
import { perSpeech } from './speech.ts';
import { isUnderstood } from './understanding.ts';

export { affixForms, soundShifted } from './sound-shift.ts';

/** Translation leans on these, though the passage does not use them. */
const CORE_MEANINGS = ['what', 'this', 'and', 'or', 'but', 'if', 'not', 'want', 'can', 'in', 'to'];

/** The words that may not retire. */
export const neededWordIds = perSpeech(({ words, grammar }: Speech): Set<string> => {
  const lexicon = lexiconOf(words);
  const ids = [
    ...grammar.particles.flatMap(({ wordIds }) => wordIds),
    ...fableIn(lexicon).flatMap(({ meaning }) => wordsIn(meaning)),
    ...CORE_MEANINGS.map((meaning) => lexicon.idOf(meaning)),
  ];
  return new Set(ids.filter((id) => !isGap(id)));
});

/** The meanings in the passage that are still waiting for a word. */
export function missingMeanings({ words }: Speech): string[] {
  return FABLE_MEANINGS.filter((meaning) => isGap(wordFor(lexiconOf(words), meaning)));
}

function markerFaults(speech: Speech): string[] {
  const { grammar } = speech;
  const lexicon = lexiconOf(speech.words);
  const unmarked = FEATURES.filter(
    (feature) => markerCount(grammar, feature) === 0 && !isDispensable(grammar, feature),
  );
  const homeless = grammar.particles.filter(
    ({ wordIds }) => !wordIds.every((id) => lexicon.withId(id)),
  );
  const markers = [
    ...grammar.particles.map(({ feature, wordIds }) => ({
      name: FACTS[feature].name,
      key: `word ${wordIds.map((id) => lexicon.spelling(id)).join(' ')}`,
    })),
    ...grammar.morphology.inflections.flatMap(({ features, process }) =>
      isAffix(process)
        ? [
            {
              name: namesOf(features),
              key: `${hostOf(features[0] ?? '')} ${process.kind} ${spell(process.form)}`,
            },
          ]
        : [],
    ),
  ];
  const merged = markers.flatMap((marker, at) => {
    const twin = markers.find(({ key }, other) => other < at && key === marker.key);
    return twin ? [`${twin.name} and ${marker.name}`] : [];
  });
  return [
    ...unmarked.map((feature) => `nothing would be left to mark ${FACTS[feature].name}`),
    ...homeless.map(({ feature }) => `the word that marks ${FACTS[feature].name} would be gone`),
    ...merged.map((pair) => `the markers of ${pair} would sound the same`),
    ...missingMeanings(speech)
      .filter((meaning) => !grammar.gaps.includes(meaning))
      .map((meaning) => `the passage would have no word for “${meaning}”`),
  ];
}

function passageFaults(speech: Speech): string[] {
  const lexicon = lexiconOf(speech.words);
  const meanings = fableIn(lexicon);
  return renderPassage(speech).flatMap(({ english, text, words }, at) => {
    for (const word of words) {
      if (word.wordId === '' || word.text === lexicon.spelling(word.wordId)) continue;
      const rule = violation(speech.phonology, readSpelling(word.text) ?? []);
      if (rule) return [`nobody could say \`${word.text}\`, since ${rule}`];
    }
    const meant = meanings[at]?.meaning;
    return meant && isUnderstood(speech, meant, words)
      ? []
      : [
          `\`${text.slice(0, -1)}\` would no longer be understood as “${english.replace(/[“”.]/g, '')}”`,
        ];
  });
}

/** Why this language could not be spoken or understood, as sentences. */
export const grammarFaults = perSpeech((speech: Speech): string[] => {
  const faults = markerFaults(speech);
  return (faults.length > 0 ? faults : passageFaults(speech)).map(asSentence);
});

/** The inflected forms that the wall will show. */
export const visibleForms = perSpeech((speech): string[] => {
  const lexicon = lexiconOf(speech.words);
  const { inflections, exceptions } = speech.grammar.morphology;
  const forms = [
    ...inflections.flatMap(({ process }) => (isAffix(process) ? [spell(process.form)] : [])),
    ...exceptions.flatMap(({ form }) => (form ? [spell(form)] : [])),
    ...renderPassage(speech)
      .flatMap(({ words }) => words)
      .filter(({ wordId, text }) => wordId !== '' && text !== lexicon.spelling(wordId))
      .map(({ text }) => text),
  ];
  return [...new Set(forms)];
});

import type { Language } from '../../../../shared/language/language.ts';
import { ipa, spell } from '../../../../shared/language/sounds/spelling.ts';
import type { Word } from '../../../../shared/language/word.ts';
import { isInherited, timesSpoken } from '../../../../shared/language/words/lexicon.ts';
import { glyphToSvg } from '../../../../shared/script/svg.ts';
import { numeral, type Source } from './source.ts';

const collator = new Intl.Collator('en', { ignorePunctuation: true });
const initialOf = (spelling: string): string => spelling.normalize('NFD').charAt(0);

export function signOf({ glyph, form, glosses }: Word): object {
  return { glyph: glyphToSvg(glyph), word: spell(form), gloss: glosses[0] };
}

export function mostSpoken(language: Language, words: readonly Word[]): Word[] {
  return words.toSorted((a, b) => timesSpoken(language, b) - timesSpoken(language, a));
}

function entryOf(word: Word, { latest: { language }, redactor }: Source): object {
  const [first] = word.lineage;
  const stages = word.lineage.filter(
    (stage, at) => stage.spelling !== word.lineage[at - 1]?.spelling,
  );
  return {
    ...signOf(word),
    ipa: ipa(word.form),
    class: word.class,
    definition: redactor.text(word.definition, language),
    origin: isInherited(word)
      ? language.origin.name
      : `Generation ${numeral(first.generation)}, ${redactor.text(first.cause.replaceAll('`', ''), language)}:`,
    first: first.spelling,
    firstGloss: first.gloss === word.glosses[0] ? '' : first.gloss,
    later: stages.slice(1).map(({ spelling, generation }) => ({ spelling, when: generation })),
  };
}

/** The entries in alphabetical order, under their initials. */
export function dictionaryOf(source: Source): object[] {
  const letters = new Map<string, object[]>();
  const words = source.redactor.wordsOf(source.latest.language);
  for (const word of words.sort((a, b) => collator.compare(spell(a.form), spell(b.form)))) {
    const initial = initialOf(spell(word.form));
    letters.set(initial, [...(letters.get(initial) ?? []), entryOf(word, source)]);
  }
  return [...letters].map(([initial, entries]) => ({ initial, entries }));
}

/** From English into the language. */
export function finderOf({ latest, redactor }: Source): object[] {
  return redactor
    .wordsOf(latest.language)
    .sort((a, b) => collator.compare(a.glosses[0], b.glosses[0]))
    .map(({ glosses, form }) => ({ gloss: glosses[0], word: spell(form) }));
}

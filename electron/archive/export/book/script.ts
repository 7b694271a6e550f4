import type { Language } from '../../../../shared/language/language.ts';
import { spell } from '../../../../shared/language/sounds/spelling.ts';
import { type Form, WORD_CLASSES, type WordClass } from '../../../../shared/language/word.ts';
import { byId, isInherited } from '../../../../shared/language/words/lexicon.ts';
import { writeGlyph } from '../../../../shared/script/figure.ts';
import { rootFigures } from '../../../../shared/script/root-glyph.ts';
import { glyphToSvg } from '../../../../shared/script/svg.ts';
import { numeral, type Source } from './source.ts';
import { mostSpoken, signOf } from './words.ts';

const DESCENTS = 9;
const COMPOUNDS = 6;

function rootOf(label: string, form: Form, wordClass: WordClass): object {
  const [figure = []] = rootFigures(form, wordClass);
  return { label, glyph: glyphToSvg(writeGlyph(figure)) };
}

/** How to read a rule-made glyph, shown with the sounds that the language has. */
export function keysOf({ phonology: { consonants, vowels } }: Language): object[] {
  const syllable = (...form: string[]): object => rootOf(spell(form), form, 'entity');
  const [consonant = 't', vowel = 'a'] = [consonants[0], vowels[0]];
  return [
    { title: 'The radicals', signs: WORD_CLASSES.map((name) => rootOf(name, [], name)) },
    { title: 'The first consonant', signs: consonants.map((sound) => syllable(sound)) },
    {
      title: 'The vowel, and a closed syllable',
      signs: [
        ...vowels.map((sound) => syllable(consonant, sound)),
        syllable(consonant, vowel, 'n'),
      ],
    },
  ];
}

export function compoundsOf({ latest: { language }, redactor }: Source): object[] {
  const words = redactor.wordsOf(language);
  const partsOf = (ids: readonly string[]): object[] =>
    ids
      .flatMap((id) => byId(words).get(id) ?? [])
      .filter(({ parts }) => parts.length === 0)
      .map(signOf);
  return mostSpoken(language, words)
    .filter(({ parts }) => parts.length === 2 && partsOf(parts).length === 2)
    .slice(0, COMPOUNDS)
    .map((word) => ({ parts: partsOf(word.parts), whole: signOf(word) }));
}

/** A few of the first words, each as it stood at every stage. Things make the best pictures. */
export function descentsOf({ latest: { language }, history, redactor }: Source): object {
  const words = mostSpoken(language, redactor.wordsOf(language).filter(isInherited))
    .sort((a, b) => Number(b.class === 'entity') - Number(a.class === 'entity'))
    .slice(0, DESCENTS);
  return {
    generations: history.stages.map(({ generation }) => numeral(generation)),
    rows: words.map(({ id, lineage }) => ({
      meaning: lineage[0].gloss,
      signs: history.stages.flatMap(({ words }) => byId(words).get(id) ?? []).map(signOf),
    })),
  };
}

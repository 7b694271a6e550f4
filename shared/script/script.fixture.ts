import type { ChangeContext } from '../language/change.ts';
import type { Language } from '../language/language.ts';
import { type Word, WORD_CLASSES } from '../language/word.ts';
import { bornWord, identityAfter } from '../language/words/birth.ts';
import { chronicle } from '../language/words/chronicle.ts';
import { createRandom, type Random } from '../random.ts';
import { glyphForNewWord } from './new-glyph.ts';
import { judgeGlyph, reviseGlyph, wordsToRedraw } from './redrawing.ts';
import { logographyRules } from './rules.ts';
import type { ScriptChange } from './script.ts';

const ONSETS = 'p t k s m n l w j b d g f v h r ʃ tʃ ŋ θ'.split(' ');
const VOWELS = 'a a e e i i o o u u y ø ə'.split(' ');

export const contextOf = (language: Language, random = createRandom('script')): ChangeContext => ({
  random,
  isBanned: () => false,
  inherited: language,
});

export const wordOf = (language: Language, id: string): Word =>
  language.words.find((word) => word.id === id)!;

/** Adds a root, a derived word or a compound, with no regard for anything but its glyph. */
export function withCoinage(language: Language, random: Random): Language {
  const { words, coined, script, generation } = language;
  const syllable = () => [random.pick(ONSETS), random.pick(VOWELS)];
  const form = [...syllable(), ...(random.chance(0.2) ? ['n'] : []), ...syllable(), ...syllable()];
  const parts = Array.from({ length: random.pick([0, 0, 0, 1, 2, 2, 2]) }, () =>
    random.pick(words),
  );
  const meaning = { form, class: random.pick(WORD_CLASSES) };
  const word = bornWord(
    {
      ...identityAfter(coined),
      ...meaning,
      glosses: [`thing ${coined}`],
      definition: 'a thing',
      parts: parts.map(({ id }) => id),
    },
    glyphForNewWord({ ...meaning, parts }, words, script),
    generation,
    'coined',
  );
  return { ...language, words: [...words, word], coined: coined + 1 };
}

export function applied(language: Language, change: ScriptChange): Language {
  const attempt = logographyRules.apply(language, change, contextOf(language));
  return 'refusal' in attempt ? language : chronicle(language, attempt.language, String).language;
}

/** One generation of the logography alone, as the built-in agents conduct it. */
export function scriptGeneration(inherited: Language, random: Random): Language {
  const usage = { ...inherited.usage };
  for (let spoken = 0; spoken < 30; spoken++) {
    const { id } = inherited.words[Math.floor(random.fraction() ** 2 * inherited.words.length)]!;
    usage[id] = { count: (usage[id]?.count ?? 0) + 1, last: inherited.generation };
  }
  let language = { ...inherited, usage, generation: inherited.generation + 1 };
  if (language.words.length < 600) language = withCoinage(language, random);
  const suggestion = [...logographyRules.suggest(language, contextOf(language, random))].find(
    Boolean,
  );
  if (suggestion) language = applied(language, suggestion.change);
  for (const wordId of wordsToRedraw(language, 2, random)) {
    const { glyph } = wordOf(language, wordId);
    const draft = reviseGlyph(language, wordId, glyph, random);
    if (draft && judgeGlyph(language, wordId, glyph, draft.glyph).good)
      language = applied(language, { kind: 'redraw', wordId, glyph: draft.glyph });
  }
  return language;
}

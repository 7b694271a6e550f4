import type { Language } from '../../shared/language/language.ts';
import { byLayer, LAYERS } from '../../shared/language/layers.ts';
import { ipa, spell } from '../../shared/language/sounds/spelling.ts';
import { specify } from '../../shared/language/specification.ts';
import { renderPassage } from '../../shared/language/translation/passage.ts';
import type { Word } from '../../shared/language/word.ts';
import type { LanguagePatch, WallLanguage, WallWord } from '../../shared/protocol/wall.ts';

const wallWords = new WeakMap<Word, WallWord>();

/** The same word gives the same object, which is how a patch knows what to leave out. */
function wallWord(word: Word): WallWord {
  const { id, definition, glyph, parts, lineage, form, glosses } = word;
  const shown = wallWords.get(word) ?? {
    id,
    spelling: spell(form),
    ipa: ipa(form),
    gloss: glosses[0],
    definition,
    class: word.class,
    glyph,
    parts,
    lineage,
  };
  wallWords.set(word, shown);
  return shown;
}

export function wallLanguage(language: Language): WallLanguage {
  return {
    origin: language.origin.name,
    words: language.words.map(wallWord),
    passage: renderPassage(language).map(({ english, text, words }) => ({ english, text, words })),
    specifications: byLayer((layer) => specify(language, layer)),
  };
}

export function patchBetween(before: WallLanguage, after: WallLanguage): LanguagePatch {
  const unchanged = new Set(before.words);
  const living = new Set(after.words.map(({ id }) => id));
  const rewritten = LAYERS.filter(
    (layer) => before.specifications[layer] !== after.specifications[layer],
  );
  return {
    words: after.words.filter((word) => !unchanged.has(word)),
    retired: before.words.flatMap(({ id }) => (living.has(id) ? [] : id)),
    passage: after.passage,
    specifications: Object.fromEntries(
      rewritten.map((layer) => [layer, after.specifications[layer]]),
    ),
  };
}

import type { Reading } from '../../shared/language/generation.ts';
import type { Language } from '../../shared/language/language.ts';
import { byLayer, LAYERS } from '../../shared/language/layers.ts';
import { findMentions } from '../../shared/language/mentions.ts';
import { ipa, spell } from '../../shared/language/sounds/spelling.ts';
import { specify } from '../../shared/language/specification.ts';
import { renderPassage } from '../../shared/language/translation/passage.ts';
import type { Word } from '../../shared/language/word.ts';
import type {
  LanguagePatch,
  WallLanguage,
  WallPuzzle,
  WallSentence,
  WallWord,
} from '../../shared/protocol/wall.ts';
import { plainGloss } from './plain-gloss.ts';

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

function wallPassage(language: Language): WallSentence[] {
  return renderPassage(language).map(({ english, text, words }) => ({
    english,
    text,
    words: words.map((word) => ({ ...word, gloss: plainGloss(word.gloss) })),
  }));
}

export function wallPuzzle(
  { text, gloss, wordIds, choices }: Pick<Reading, 'text' | 'gloss' | 'wordIds' | 'choices'>,
  language: Language,
): WallPuzzle {
  const written = text.replace(/[.?!]$/, '').split(' ');
  const glosses = gloss.split(' ');
  // A word that occurs twice is listed once, and then the ids no longer line up with the text.
  const ids =
    wordIds.length === written.length
      ? wordIds
      : written.map((word) => findMentions(language, `\`${word}\``)[0]?.wordId);
  const words = written.map((word, at) => ({
    wordId: ids[at] ?? '',
    text: word,
    gloss: plainGloss(glosses[at] ?? ''),
  }));
  return { text, words, choices };
}

export function wallLanguage(language: Language): WallLanguage {
  return {
    origin: language.origin.name,
    words: language.words.map(wallWord),
    passage: wallPassage(language),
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

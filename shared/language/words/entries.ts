import { glyphForNewWord } from '../../script/new-glyph.ts';
import { BOUNDS } from '../bounds.ts';
import type { Attempt, ChangeContext, EntryChange } from '../change.ts';
import { neededWordIds } from '../grammar/upkeep.ts';
import type { Language } from '../language.ts';
import { cite, listOf } from '../prose.ts';
import { awkwardness } from '../sounds/clusters.ts';
import { soundsApart } from '../sounds/likeness.ts';
import { repair, violation } from '../sounds/phonology.ts';
import { readLoosely, spell } from '../sounds/spelling.ts';
import type { Form, Word } from '../word.ts';
import { bornWord, identityAfter, MAX_COINED } from './birth.ts';
import { conceptOf } from './concepts.ts';
import { glossesFrom, headwordsOf, tidyDefinition } from './glosses.ts';
import { bySpelling, inSense } from './lexicon.ts';
import { classifiersOf, compoundsOf, derivativesOf } from './word-building.ts';

const MAX_PARTS = 3;
const MAX_OFFER = 120;
/** A word keeps its older meanings behind the new one, so that they can still be translated. */
const MAX_GLOSSES = 32;

const tokensOf = (text: string): string[] =>
  text.slice(0, MAX_OFFER).match(/[\p{L}\p{M}·]+(?:['’][\p{L}\p{M}]+)*/gu) ?? [];

function lookUp({ words }: Language, token: string): Word | undefined {
  const form = readLoosely(token);
  return form ? bySpelling(words).get(spell(form)) : undefined;
}

function withWord(language: Language, word: Word, next: readonly Word[]): Language {
  return { ...language, words: language.words.toSpliced(language.words.indexOf(word), 1, ...next) };
}

function retire(language: Language, word: Word): Attempt {
  const summary = `${spell(word.form)}, “${word.glosses[0]}”, falls out of use`;
  if (neededWordIds(language).has(word.id)) {
    return { summary, refusal: `The grammar or the fable still needs ${cite(word)}.` };
  }
  return { summary, language: withWord(language, word, []) };
}

function redefine(
  language: Language,
  word: Word,
  definition: string,
  change: EntryChange,
): Attempt {
  const [spelling, gloss] = [spell(word.form), word.glosses[0]];
  const headwords = headwordsOf(definition);
  const isTaken = (each: string): boolean =>
    language.words.some(({ glosses }) => glosses[0] === each);
  const anchored = headwords.includes(gloss) || neededWordIds(language).has(word.id);
  const [newGloss = gloss] = anchored ? [] : (glossesFrom(headwords, isTaken) ?? []);
  const summary =
    newGloss === gloss
      ? `${spelling}, “${gloss}”, is defined anew`
      : `${spelling} shifts in meaning from “${gloss}” to “${newGloss}”`;
  if (definition === word.definition)
    return { summary, refusal: `That is what ${cite(word)} means already.` };
  const others = [...new Set([...word.glosses, ...headwords])].filter((each) => each !== newGloss);
  const next: Word = {
    ...word,
    definition,
    glosses: [newGloss, ...others.slice(0, word.lineage[0].generation === 0 ? MAX_GLOSSES : 3)],
    class: newGloss === gloss ? word.class : change.class,
  };
  return { summary, language: withWord(language, word, [next]) };
}

/** The form that was asked for, mended if little is wrong with it, or else why it will not do. */
function offeredForm({ phonology }: Language, token: string): Form | string {
  const asked = readLoosely(token);
  if (!asked) return 'Write the word in the letters of the language.';
  if (asked.length > BOUNDS.wordLength)
    return `A word may have at most ${BOUNDS.wordLength} sounds.`;
  const fault = violation(phonology, asked);
  const form = repair(phonology, asked);
  const awkward = awkwardness(form);
  if (fault && (awkward || soundsApart(asked, form) > Math.max(2, asked.length / 2))) {
    const sounds = [...phonology.consonants, ...phonology.vowels].map((sound) => spell([sound]));
    return `In this language ${fault}. Its sounds are ${sounds.join(' ')}.`;
  }
  return awkward ? `The word would ${awkward}, which nobody could say with ease.` : form;
}

/** The forms that a word made of these parts could take, the best first. */
export function builtForms(
  language: Language,
  parts: readonly Word[],
  wordClass: Word['class'],
  syllables: number,
): Form[] {
  const { phonology, words } = language;
  const [root, second] = parts;
  if (!root) return [];
  if (second)
    return compoundsOf(
      phonology,
      parts.map(({ form }) => form),
      syllables,
    );
  return classifiersOf(words, wordClass)
    .filter((classifier) => classifier !== root)
    .flatMap(({ form }) => derivativesOf(phonology, root.form, form));
}

/** The words that a phrase is made of, without its particles, or the token that is no word. */
function partsOf(language: Language, tokens: readonly string[]): Word[] | string {
  const parts: Word[] = [];
  for (const token of tokens) {
    const word = lookUp(language, token);
    if (word && word.glosses[0] !== 'of') parts.push(word);
    else if (!word && token !== 'pi') return token;
  }
  return parts.slice(0, MAX_PARTS);
}

function originOf(parts: readonly Word[], gloss: string): string {
  const senses = parts.map((part) => inSense(part, conceptOf(gloss)?.parts ?? []));
  const named = listOf(senses.map(({ form, glosses }) => `${spell(form)} “${glosses[0]}”`));
  return (
    ['coined as a new root', `derived from ${named}`][parts.length] ?? `compounded from ${named}`
  );
}

function coin(
  language: Language,
  definition: string,
  change: EntryChange,
  context: ChangeContext,
): Attempt {
  const { words, script, generation, coined } = language;
  const headwords = headwordsOf(definition);
  const refuse = (refusal: string): Attempt => ({
    summary: `a word is made for “${headwords[0] ?? ''}”`,
    refusal,
  });
  const glosses = glossesFrom(headwords, (gloss) =>
    words.some((word) => word.glosses[0] === gloss),
  );
  if (!glosses) {
    const holder = words.find((word) => word.glosses[0] === headwords[0]);
    return refuse(`${holder ? cite(holder) : 'Another word'} means that already.`);
  }
  if (coined >= MAX_COINED) return refuse('Every code point for a new glyph has been used.');

  const tokens = tokensOf(change.word);
  const offered = tokens.length === 1 ? tokens[0] : undefined;
  const named = partsOf(language, tokens.length > 1 ? tokens : tokensOf(change.parts.join(' ')));
  if (typeof named === 'string' && offered === undefined) {
    return refuse(`A compound is made of living words, and “${named}” is not one.`);
  }
  const parts = typeof named === 'string' ? [] : named;
  const asked = offered === undefined ? undefined : offeredForm(language, offered);
  const candidates = [
    ...(typeof asked === 'object' ? [asked] : []),
    ...builtForms(language, parts, change.class, 4),
  ];
  const form = candidates.find(
    (each) => !bySpelling(words).has(spell(each)) && !context.isBanned(spell(each)),
  );
  if (!form) {
    if (typeof asked === 'string') return refuse(asked);
    if (!candidates[0]) return refuse('Give a word, or the living words to make it from.');
    const holder = bySpelling(words).get(spell(candidates[0]));
    return refuse(
      holder ? `It would sound the same as ${cite(holder)}.` : 'That word is not fit for the wall.',
    );
  }

  const origin = originOf(parts, glosses[0]);
  const word = bornWord(
    {
      ...identityAfter(coined),
      form,
      glosses,
      definition,
      class: change.class,
      parts: parts.map(({ id }) => id),
    },
    glyphForNewWord({ form, class: change.class, parts }, words, script),
    generation,
    origin,
  );
  return {
    summary: `${spell(form)}, “${glosses[0]}”, is ${origin}`,
    language: { ...language, words: [...words, word], coined: coined + 1 },
    examples:
      parts.length > 0
        ? [
            {
              before: parts.map((part) => spell(part.form)).join(' + '),
              after: spell(form),
              english: glosses[0],
            },
          ]
        : [],
  };
}

export function applyEntry(
  language: Language,
  change: EntryChange,
  context: ChangeContext,
): Attempt {
  const [token, another] = tokensOf(change.word);
  const word = token !== undefined && another === undefined ? lookUp(language, token) : undefined;
  if (change.remove) {
    if (word) return retire(language, word);
    return { summary: 'a word falls out of use', refusal: 'No living word is spelt that way.' };
  }
  const definition = tidyDefinition(change.definition);
  const summary = 'the dictionary gains an entry';
  if (headwordsOf(definition).length === 0)
    return { summary, refusal: 'The entry needs a definition.' };
  if (context.isBanned(definition))
    return { summary, refusal: 'That meaning is not fit for the wall.' };
  return word
    ? redefine(language, word, definition, change)
    : coin(language, definition, change, context);
}

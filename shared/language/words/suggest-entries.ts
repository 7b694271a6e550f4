import type { Pause } from '../../pauses.ts';
import { wordMeaning } from '../grammar/lexicon.ts';
import { BOUNDS } from '../bounds.ts';
import type { ChangeContext, EntryChange, Suggestion } from '../change.ts';
import { neededWordIds } from '../grammar/upkeep.ts';
import type { Language } from '../language.ts';
import { cite, counted, reasons } from '../prose.ts';
import { nearTwin } from '../sounds/likeness.ts';
import { spell } from '../sounds/spelling.ts';
import type { Word } from '../word.ts';
import { type Concept, shiftsFrom, usesOf } from './concepts.ts';
import { generationsUnspoken, isInherited, timesSpoken } from './lexicon.ts';
import { needsOf } from './needs.ts';
import { suggestBirth } from './suggest-births.ts';

/** Around this size, words fall out of use as often as they are made. */
const SETTLED_SIZE = 560;
const SHIFT_CHANCE = 0.12;
const MAX_SUGGESTIONS = 40;
/** A word is given this many generations to catch on, and as many to settle after a shift. */
const GRACE = 25;

type Entry = Suggestion<EntryChange>;

function entryFor(word: Word, fields: Partial<EntryChange>): EntryChange {
  const { definition, class: wordClass } = word;
  return {
    kind: 'entry',
    word: spell(word.form),
    definition,
    remove: false,
    class: wordClass,
    parts: [],
    ...fields,
  };
}

function suggestRetirement(language: Language, word: Word): Entry {
  const { words } = language;
  const [gloss, born] = [word.glosses[0], word.lineage[0].generation];
  const [idle, spoken] = [generationsUnspoken(language, word), timesSpoken(language, word)];
  const twin = nearTwin(word.form, words);
  const child = words.find(({ parts }) => parts.includes(word.id));
  const heir = words.find((other) => other !== word && other.glosses.includes(gloss));
  return {
    change: entryFor(word, { remove: true }),
    name: 'letting a word go',
    question: `Does anyone still need ${spell(word.form)}, “${gloss}”?`,
    merits: reasons(
      idle > 1 && `nobody has said ${cite(word)} for ${idle} generations`,
      heir && `${cite(heir)} can mean “${gloss}” too`,
      twin && `${cite(word)} is too easily taken for ${cite(twin)}`,
      spoken > 0 &&
        spoken < 10 &&
        `it has been spoken just ${spoken === 1 ? 'once' : `${spoken} times`} in its life`,
      `${words.length} words are a lot for a child to learn`,
    ).slice(0, 3),
    drawbacks: reasons(
      child && `${cite(child)} was made from it, and would lose its parent`,
      `without \`${spell(word.form)}\` we have no word of its own for “${gloss}”`,
      `it has been with us since ${born === 0 ? 'the beginning' : `generation ${born}`}`,
    ).slice(0, 2),
  };
}

function suggestShift(language: Language, word: Word, concept: Concept): Entry {
  const [old, { gloss, definition }] = [word.glosses[0], concept];
  const [spelling, spoken] = [spell(word.form), timesSpoken(language, word)];
  const narrows = word.glosses.includes(gloss);
  return {
    change: entryFor(word, { definition, class: concept.class }),
    name: narrows ? 'a narrowing of meaning' : 'a shift of meaning',
    question: `Could ${spelling}, “${old}”, come to mean “${gloss}”?`,
    merits: [
      narrows
        ? `${cite(word)} covers too much, and “${gloss}” is the sense that has no other word`
        : `it is a short step in the mind from “${old}” to “${gloss}”`,
      `\`${spelling}\` would give us “${gloss}” with no new word to learn`,
    ],
    drawbacks: reasons(
      `whoever hears \`${spelling}\` will still think of “${old}”`,
      spoken > 1 && `we have used it ${counted(spoken, 'time')} as it is`,
    ),
  };
}

/** The meanings that a word could move to: no other word has them, and it has not had them. */
function openShifts({ words, generation }: Language, word: Word): Concept[] {
  const { lineage, glosses } = word;
  const lastOther = lineage.findLastIndex(({ gloss }) => gloss !== glosses[0]);
  if (generation - (lineage[lastOther + 1]?.generation ?? 0) < GRACE) return [];
  // The first words carry the broad meanings that translation leans on, so they move only once.
  if (isInherited(word) && lastOther >= 0) return [];
  return shiftsFrom(glosses[0]).filter(
    ({ gloss }) =>
      wordMeaning(words, gloss)?.glosses[0] !== gloss &&
      (isInherited(word) || !glosses.includes(gloss)),
  );
}

/** Births while the lexicon is small, and as many deaths once it is full. All are independent. */
export function* suggestEntries(
  language: Language,
  context: ChangeContext,
  misread: readonly Word[] = [],
): Generator<Entry | Pause> {
  const { words, generation } = language;
  const { random } = context;
  const needs = needsOf(language, misread, random);
  const needed = neededWordIds(language);
  yield;
  const parents = new Set(words.flatMap(({ parts }) => parts));
  const touched = new Set<Word | Concept>();
  const loose = words.filter((word) => !needed.has(word.id));
  const settled = loose.filter(
    (word) => !isInherited(word) && generation - word.lineage[0].generation > GRACE,
  );
  // An inherited word goes only when there is no other way to make room.
  const mortal = words.length >= SETTLED_SIZE && settled.length < 40 ? loose : settled;
  // A word is held in place by its children, and by a meaning that much else is built on.
  const staleness = (word: Word): number =>
    ((1 + generationsUnspoken(language, word)) / (1 + usesOf(word.glosses[0]))) ** 2 /
    (parents.has(word.id) ? 10 : 1);
  const deathChance =
    words.length <= BOUNDS.words.least + 3 || mortal.length === 0
      ? 0
      : Math.max(0.04, 0.5 + (words.length - SETTLED_SIZE) / 60);

  function shift(): Entry | undefined {
    for (let tries = 0; tries < 8 && loose.length > 0; tries++) {
      const word = random.pick(loose);
      const [concept] = random.shuffle(openShifts(language, word));
      if (!concept || touched.has(word) || touched.has(concept)) continue;
      touched.add(word).add(concept);
      return suggestShift(language, word, concept);
    }
    return undefined;
  }
  function death(): Entry | undefined {
    const word = random.weighted(mortal, staleness);
    if (touched.has(word)) return undefined;
    touched.add(word);
    return suggestRetirement(language, word);
  }
  function birth(): Entry | undefined {
    const concept = needs.next().value;
    if (!concept || touched.has(concept)) return undefined;
    touched.add(concept);
    return suggestBirth(language, concept, context);
  }

  yield;
  for (let made = 0; made < MAX_SUGGESTIONS; made++) {
    const relieves = made === 0 && misread.length > 0 && words.length < SETTLED_SIZE;
    const make = random.chance(SHIFT_CHANCE) ? shift : random.chance(deathChance) ? death : birth;
    const entry = relieves ? birth() : make();
    if (entry) yield entry;
  }
}

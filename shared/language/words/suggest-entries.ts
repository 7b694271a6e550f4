import { BOUNDS } from '../bounds.ts';
import type { ChangeContext, EntryChange, Suggestion } from '../change.ts';
import { neededWordIds } from '../grammar/upkeep.ts';
import type { Language } from '../language.ts';
import { cite, counted, reasons } from '../prose.ts';
import { nearTwin } from '../sounds/likeness.ts';
import { spell } from '../sounds/spelling.ts';
import type { Word } from '../word.ts';
import { type Concept, conceptOf, CONCEPTS } from './concepts.ts';
import { generationsUnspoken, isInherited, timesSpoken } from './lexicon.ts';
import { suggestBirth } from './suggest-births.ts';

/** Around this size, words fall out of use as often as they are made. */
const SETTLED_SIZE = 575;
const SHIFT_CHANCE = 0.12;
const MAX_SUGGESTIONS = 40;
/** A word is given this many generations to catch on. */
const GRACE = 12;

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
  return {
    change: entryFor(word, { remove: true }),
    name: 'letting a word go',
    question: `Does anyone still need ${spell(word.form)}, “${gloss}”?`,
    merits: reasons(
      idle > 1 && `nobody has said ${cite(word)} for ${idle} generations`,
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
  const [old, { gloss, definition, field }] = [word.glosses[0], concept];
  const [spelling, spoken] = [spell(word.form), timesSpoken(language, word)];
  return {
    change: entryFor(word, { definition, class: concept.class }),
    name: 'a shift of meaning',
    question: `Could ${spelling}, “${old}”, come to mean “${gloss}”?`,
    merits: [
      `“${old}” and “${gloss}” lie side by side when we talk of ${field}`,
      `\`${spelling}\` would give us “${gloss}” with no new word to learn`,
    ],
    drawbacks: reasons(
      `whoever hears \`${spelling}\` will still think of “${old}”`,
      spoken > 1 && `we have used it ${counted(spoken, 'time')} as it is`,
    ),
  };
}

/** A neighbour in meaning: of the same field and class, and made of some of the same ideas. */
function neighbourOf(word: Word, unnamed: readonly Concept[]): Concept | undefined {
  const own = conceptOf(word.glosses[0]);
  if (!own) return undefined;
  return unnamed.find(
    ({ field, parts, class: wordClass }) =>
      field === own.field && wordClass === own.class && parts[0] === own.parts[0],
  );
}

/** Births while the lexicon is small, and as many deaths once it is full. All are independent. */
export function* suggestEntries(
  language: Language,
  context: ChangeContext,
  misread: readonly Word[] = [],
): Generator<Entry> {
  const { words, generation } = language;
  const { random } = context;
  const glosses = new Set(words.map((word) => word.glosses[0]));
  const shuffled = random.shuffle(CONCEPTS.filter(({ gloss }) => !glosses.has(gloss)));
  // A word that was misread has too much to do, so one of its meanings gets a word first.
  const relief = shuffled.find(({ gloss }) => misread.some((word) => word.glosses.includes(gloss)));
  const unnamed = relief ? [...shuffled.filter((each) => each !== relief), relief] : shuffled;

  const needed = neededWordIds(language);
  const parents = new Set(words.flatMap(({ parts }) => parts));
  const crowded = words.length >= SETTLED_SIZE;
  const loose = words.filter((word) => !needed.has(word.id));
  const settled = loose.filter(
    (word) => !isInherited(word) && generation - word.lineage[0].generation > GRACE,
  );
  // The first words carry the broad meanings that translation leans on, so they go last of all.
  const mortal = crowded && settled.length < 40 ? loose : settled;
  const touched = new Set<Word>();
  const staleness = (word: Word): number =>
    touched.has(word)
      ? 0
      : (1 + generationsUnspoken(language, word)) ** 2 / (parents.has(word.id) ? 10 : 1);
  const deathChance =
    words.length <= BOUNDS.words.least + 3
      ? 0
      : Math.max(0.04, 0.5 + (words.length - SETTLED_SIZE) / 60);

  for (let made = 0; made < MAX_SUGGESTIONS; made++) {
    const word = mortal.length > 0 ? random.weighted(mortal, staleness) : undefined;
    const free = word && !touched.has(word) && (made > 0 || !relief);
    const neighbour = free && random.chance(SHIFT_CHANCE) ? neighbourOf(word, unnamed) : undefined;
    if (free && (neighbour || random.chance(deathChance))) {
      touched.add(word);
      if (neighbour) unnamed.splice(unnamed.indexOf(neighbour), 1);
      yield neighbour ? suggestShift(language, word, neighbour) : suggestRetirement(language, word);
      continue;
    }
    const concept = unnamed.pop();
    const birth = concept && suggestBirth(language, concept, context);
    if (birth) yield birth;
  }
}

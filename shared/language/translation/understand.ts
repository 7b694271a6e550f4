import { particlesOf } from '../grammar/grammar.ts';
import type { Heard } from '../grammar/hear.ts';
import { lexiconOf, type Speech } from '../grammar/lexicon.ts';
import { type Clause, isClause, type Meaning, phrase } from '../grammar/meaning.ts';
import { parse } from '../grammar/parse.ts';
import { COST } from '../grammar/parsing/search.ts';
import { say } from '../grammar/render.ts';
import { table } from './english/closed-words.ts';
import { circumstanceIn, SAYINGS } from './english/idioms.ts';
import { writeEnglish } from './english/write.ts';
import { isSameWord } from './signs.ts';
import { asIntended, unmarkedClause } from './usage.ts';

// The grammar parses one clause. These idioms of Toki Pona join clauses, or stand outside them.

export type Sentence = readonly (readonly Heard[])[];

/** English for some words, and the meanings that it was made from. */
interface Version {
  text: string;
  cost: number;
  meanings: Meaning[];
  /** Whether markers were missing or out of place. */
  rough?: boolean | undefined;
}

const FAULTY = COST.wrongMarker;
/** How many words in all may be parsed for one sentence, whole and in parts. It bounds the time. */
const BUDGET = 90;

interface Listener {
  speech: Speech;
  spent: number;
}

function is({ speech }: Listener, word: readonly Heard[] | undefined, english: string): boolean {
  const id = lexiconOf(speech.words).idOf(english);
  return word?.some((each) => each.id === id && each.marking.length === 0) ?? false;
}

function placesOf(listener: Listener, words: Sentence, english: string): number[] {
  return [...words.keys()].filter((at) => is(listener, words[at], english));
}

function versionOf({ speech }: Listener, meaning: Meaning, cost: number): Version {
  return { text: writeEnglish(lexiconOf(speech.words), meaning), cost, meanings: [meaning] };
}

function isSaidAs(speech: Speech, meaning: Meaning, words: Sentence): boolean {
  const said = say(speech, meaning);
  return (
    said.length === words.length &&
    said.every((word, at) => words[at]?.some((heard) => isSameWord(heard, word)))
  );
}

function whole(listener: Listener, words: Sentence): Version | undefined {
  const [only] = words.length === 1 ? (words[0] ?? []) : [];
  if (only?.marking.length === 0) return versionOf(listener, phrase(only.id), 0);
  if (words.length === 0) return undefined;
  const understood = parse(listener.speech, words);
  if (!understood) return undefined;
  const { meaning, cost } = understood;
  const { speech } = listener;
  const mended = isClause(meaning) ? undefined : unmarkedClause(lexiconOf(speech.words), meaning);
  const rough =
    (mended !== undefined || cost >= FAULTY) && !isSaidAs(speech, mended ?? meaning, words);
  const intended = isClause(meaning) ? asIntended(speech, meaning) : (mended ?? meaning);
  return { ...versionOf(listener, intended, mended ? cost + FAULTY : cost), rough };
}

function joined(text: string, a: Version, b: Version): Version {
  return {
    text,
    cost: Math.max(a.cost, b.cost) + 1,
    meanings: [...a.meanings, ...b.meanings],
    rough: a.rough === true || b.rough,
  };
}

type Idiom = (listener: Listener, words: Sentence) => Version | undefined;

/** pona tawa sina: "thank you". */
const saying: Idiom = (listener, words) => {
  const found = [...SAYINGS].find(([key]) => {
    const meanings = key.split(' ');
    return (
      meanings.length === words.length &&
      meanings.every((each, at) => is(listener, words[at], each))
    );
  });
  return found && { text: found[1], cost: -1, meanings: [] };
};

/** jan Ana o, o kama: "Ana, come". */
const call: Idiom = (listener, words) => {
  const at = placesOf(listener, words, 'hey').find((place) => place > 0);
  const goesOn = at !== undefined && at < words.length - 1;
  if (
    at === undefined ||
    (goesOn && !['hey', 'i', 'you'].some((each) => is(listener, words[at + 1], each)))
  )
    return undefined;
  const called = best(listener, words.slice(0, at));
  if (!called || called.meanings.some(isClause) || !goesOn)
    return called && { ...called, text: `hey, ${called.text}` };
  const rest = best(listener, words.slice(at + 1));
  return rest && joined(`${called.text}, ${rest.text}`, called, rest);
};

/** taso mi moku: "but I eat". */
const objection: Idiom = (listener, words) => {
  const english = ['but', 'or', 'ah', 'hello'].find((each) => is(listener, words[0], each));
  const rest = english && words.length > 2 ? best(listener, words.slice(1)) : undefined;
  const isGreeting = english === 'hello' && is(listener, words[1], 'person');
  if (!rest || !(isGreeting || rest.meanings.some(isClause))) return undefined;
  const comma = english === 'but' || english === 'or' ? '' : ',';
  return {
    ...rest,
    text: `${english}${comma} ${rest.text}`,
    cost: rest.cost + (isGreeting ? -1 : english === 'hello' ? 2 : 0),
  };
};

/** sina pona a: "you are good, ah". */
const exclamation: Idiom = (listener, words) => {
  const rest = is(listener, words.at(-1), 'ah') ? best(listener, words.slice(0, -1)) : undefined;
  return rest && { ...rest, text: `ah, ${rest.text}`, cost: rest.cost - 1 };
};

/** sina moku ala moku: "do you eat?" */
const choice: Idiom = (listener, words) => {
  const at = placesOf(listener, words, 'not').find(
    (place) => place > 0 && words[place - 1]?.[0]?.id === words[place + 1]?.[0]?.id,
  );
  const plain = at === undefined ? undefined : whole(listener, words.toSpliced(at, 2));
  const [meaning] = plain?.meanings ?? [];
  if (!plain || !meaning || !isClause(meaning)) return undefined;
  return versionOf(listener, { ...meaning, force: 'question' }, plain.cost - FAULTY);
};

const TENSE_OF = table<Clause['tense']>({
  yesterday: 'past',
  'last night': 'past',
  tomorrow: 'future',
});

/** sina moku la mi lape: "if you eat, I sleep". tenpo ni la mi lape: "now I sleep". */
const context: Idiom = (listener, words) => {
  const endsParticle = (place: number): boolean =>
    listener.speech.grammar.particles.some(({ wordIds }) =>
      wordIds.every((id, offset) =>
        words[place + 1 - wordIds.length + offset]?.some((word) => word.id === id),
      ),
    );
  const at = placesOf(listener, words, 'given').find((place) => place > 0 && !endsParticle(place));
  if (at === undefined) return undefined;
  const [scene, rest] = [best(listener, words.slice(0, at)), best(listener, words.slice(at + 1))];
  const [meaning] = scene?.meanings ?? [];
  if (!scene || !rest || !meaning) return undefined;
  if (isClause(meaning)) return joined(`if ${scene.text}, ${rest.text}`, scene, rest);
  const lexicon = lexiconOf(listener.speech.words);
  const adverb = circumstanceIn(lexicon, { case: 'locative', phrase: meaning });
  const maybe = is(listener, words[0], 'can') && at === 1 ? 'maybe' : undefined;
  const opening = adverb ?? maybe ?? `as for ${writeEnglish(lexicon, meaning, 'object')},`;
  const [main] = rest.meanings;
  const tense = TENSE_OF.get(opening);
  const isTimed = tense && main && isClause(main) && rest.meanings.length === 1;
  const timed = isTimed ? versionOf(listener, { ...main, tense }, rest.cost) : rest;
  return joined(`${opening} ${timed.text}`, { ...scene, cost: 0 }, rest);
};

/** waso li moku li lape: "the bird eats and sleeps". */
const secondVerb: Idiom = (listener, words) => {
  const particle = particlesOf(listener.speech.grammar, 'predicate').at(-1);
  if (particle?.place !== 'before') return undefined;
  const at = words.findLastIndex((word) => word.some(({ id }) => id === particle.wordIds[0]));
  const marked = words
    .slice(0, at)
    .some((word) => word.some(({ id }) => id === particle.wordIds[0]));
  const spared = ['i', 'you'].some((each) => is(listener, words[0], each));
  const first = at > 1 && (marked || spared) ? best(listener, words.slice(0, at)) : undefined;
  const last = first?.meanings.at(-1);
  if (!first || !last || !isClause(last) || !last.subject) return undefined;
  const it = [{ id: lexiconOf(listener.speech.words).idOf('it'), marking: [] }];
  const second = whole(listener, [it, ...words.slice(at)]);
  const [meaning] = second?.meanings ?? [];
  if (!second || !meaning || !isClause(meaning)) return undefined;
  const full = versionOf(
    listener,
    { ...meaning, subject: last.subject, tense: last.tense },
    second.cost,
  );
  const subject = writeEnglish(lexiconOf(listener.speech.words), last.subject, 'subject');
  const both = joined(`${first.text} and ${full.text.replace(`${subject} `, '')}`, first, full);
  // Otherwise mi moku li lape would be "the eating I sleeps".
  return spared && !marked ? { ...both, cost: both.cost - 1 } : both;
};

const IDIOMS = [saying, call, choice, objection, exclamation, context, secondVerb];

function best(listener: Listener, words: Sentence): Version | undefined {
  listener.spent += words.length;
  if (listener.spent > BUDGET) return undefined;
  let found = whole(listener, words);
  for (const idiom of IDIOMS) {
    const other = idiom(listener, words);
    if (other && other.cost < (found?.cost ?? Infinity)) found = other;
  }
  return found;
}

export function understand(speech: Speech, words: Sentence): Version | undefined {
  return best({ speech, spent: 0 }, words);
}

import { isSingleWord, type Phrase, phrase } from '../../grammar/meaning.ts';
import {
  BE,
  DO,
  HAVE,
  INTENSIFIERS,
  isSubjectOnly,
  MODALS,
  PREPOSITIONS,
  WILL,
} from './closed-words.ts';
import type { Draft } from './draft.ts';
import { FEELINGS, hasOwnWord, knowsAll, LIKINGS, NEEDS } from './idioms.ts';
import { deedsAt, obliqueOf, obliquesAt, phrasesAt } from './read-phrase.ts';
import { mapped, type Reading, reading, repeated, type Source, andThen } from './reading.ts';
import { adjectivesAt, adverbsAt, type Verb, verbsAt } from './vocabulary.ts';

const COST = { oddPlace: 2, passive: 0.75, secondObject: 4, oddModal: 3 };

const PAST = ['was', 'were', 'did', 'had'];
const GIVING = ['give', 'send', 'bring', 'offer', 'tell', 'show', 'sell', 'buy', 'teach', 'write'];
/** Verbs that take another: "want to eat", "stop eating". */
const LEADING = [
  'want',
  'need',
  'wish',
  'hope',
  'begin',
  'start',
  'continue',
  'know',
  'learn',
  'try',
];
const LEADING_GERUND = ['stop', 'finish', 'keep', 'begin', 'start', 'continue'];
const LINKING = ['feel', 'look', 'taste', 'sound', 'smell', 'seem', 'stay', 'remain'];
const BECOMING = ['become', 'get', 'grow'];

/** The auxiliary at `at`, if it can come next. */
export function auxiliaryAt(
  { lexicon, words }: Source,
  draft: Draft,
  at: number,
): Reading<Draft>[] {
  const word = words[at] ?? '';
  const { expects } = draft;
  const tense = PAST.includes(word) ? 'past' : draft.tense;
  const next = (change: Partial<Draft>, length = 1, cost = 0): Reading<Draft>[] => [
    reading(at + length, { ...draft, tense, ...change }, cost),
  ];
  const isBe = {
    finite: word === "'s" || (BE.includes(word) && !word.startsWith('be')),
    base: word === 'be',
    participle: word === 'been',
    gerund: false,
    complement: word === 'being',
  }[expects];
  if (isBe) return next({ expects: 'complement' });
  if (expects === 'complement' && words[at + 1] === 'to') {
    if (word === 'going') return next({ expects: 'base', tense: 'future' }, 2, -0.5);
    const able = word === 'able' && draft.modal === undefined;
    return able ? next({ expects: 'base', modal: lexicon.idOf('can') }, 2, -0.5) : [];
  }
  if (HAVE.includes(word) && (expects === 'finite' || expects === 'base')) {
    const must = words[at + 1] === 'to' && draft.modal === undefined;
    if (must) return next({ expects: 'base', modal: lexicon.idOf('must') }, 2, -0.5);
    return next({ expects: 'participle', tense: tense === 'future' ? tense : 'past' });
  }
  if (expects !== 'finite') return [];
  if (DO.includes(word)) return next({ expects: 'base' });
  if (WILL.includes(word)) return next({ expects: 'base', tense: 'future' });
  const modal = MODALS.get(word);
  if (!modal) return [];
  const id = lexicon.meaning(word)?.id ?? lexicon.meaning(modal)?.id ?? lexicon.idOf(word);
  return next({ expects: 'base', modal: id });
}

export function negationAt({ words }: Source, draft: Draft, at: number): Reading<Draft>[] {
  if (words[at] !== 'not' || draft.negative) return [];
  // "You must not" forbids, whereas the language's "must", denied, only says that there is no wish.
  const forbids = MODALS.get(words[at - 1] ?? '') === 'must' && draft.force === 'statement';
  const change = forbids ? ({ modal: undefined, force: 'imperative' } as const) : {};
  return [reading(at + 1, { ...draft, ...change, negative: true })];
}

/** An adverb, a phrase with a preposition, or "please", which the language leaves to the tone. */
export function adjunctsAt(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const word = source.words[at] ?? '';
  if (word === 'please') return [reading(at + 1, draft)];
  const adding = (...ids: string[]): Draft => ({ ...draft, adverbs: [...draft.adverbs, ...ids] });
  const very = source.lexicon.idOf('very');
  const intense = INTENSIFIERS.includes(word) ? adverbsAt(source, at + 1) : [];
  return [
    ...mapped(adverbsAt(source, at), adding),
    ...mapped(intense, (id) => adding(id, very), -1),
    ...(word === 'really' ? [reading(at + 1, adding(very), -0.5)] : []),
    ...mapped(obliquesAt(source, at), (each) => ({
      ...draft,
      obliques: [...draft.obliques, each],
    })),
  ];
}

function mainVerbsAt(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  return andThen(verbsAt(source, at), (verb, next) => {
    const { form } = verb;
    const fits = {
      finite: ['base', 'third', 'past'].includes(form),
      base: form === 'base',
      participle: form === 'participle',
      gerund: form === 'gerund',
      complement: form === 'gerund' || form === 'participle',
    }[draft.expects];
    const passive = draft.expects === 'complement' && form === 'participle';
    const tense = form === 'past' ? 'past' : draft.tense;
    // "I put" and "I read" are taken as present, and "she put" as past.
    const before = source.words[at - 1] ?? '';
    const cost =
      form === 'past'
        ? 0.1
        : form === 'base' && ['he', 'she', 'it'].includes(before) && draft.expects === 'finite'
          ? 0.2
          : 0;
    return fits
      ? [reading(next, { ...draft, verb, passive, tense }, passive ? COST.passive : cost)]
      : [];
  });
}

function leadingVerbsAt(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  if (draft.modal !== undefined) return [];
  return andThen(mainVerbsAt(source, draft, at), ({ verb, passive, ...rest }, next) => {
    if (!verb || passive || LIKINGS.has(verb.english)) return [];
    const led = { ...rest, passive, modal: verb.id };
    if (source.words[next] === 'to') {
      const cost = LEADING.includes(verb.english) ? 0 : COST.oddModal;
      return [reading<Draft>(next + 1, { ...led, expects: 'base' }, cost)];
    }
    if (BECOMING.includes(verb.english)) {
      const modal = source.lexicon.meaning('become')?.id ?? verb.id;
      const cost = verb.english === 'become' ? -1 : 0;
      const qualities = verb.english === 'become' ? complementsAt : qualitiesAt;
      return mapped(qualities(source, next), (complement) => ({ ...led, modal, complement }), cost);
    }
    return LEADING_GERUND.includes(verb.english)
      ? [reading<Draft>(next, { ...led, expects: 'gerund' })]
      : [];
  });
}

function qualitiesAt(source: Source, at: number): Reading<Phrase>[] {
  if (!INTENSIFIERS.includes(source.words[at] ?? ''))
    return mapped(adjectivesAt(source, at), phrase);
  return mapped(qualitiesAt(source, at + 1), (each) => ({
    ...each,
    modifiers: [...each.modifiers, source.lexicon.idOf('very')],
  }));
}

function complementsAt(source: Source, at: number): Reading<Phrase>[] {
  const nouns = phrasesAt(source, at).filter(({ value }) => !value.joined);
  return [...qualitiesAt(source, at), ...mapped(nouns, (each) => each, 0.1)];
}

/** "Happy" and "hungry", which the language says with "feel" and "want". */
function statesAt(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const { lexicon, words } = source;
  const very = INTENSIFIERS.includes(words[at] ?? '') ? [lexicon.idOf('very')] : [];
  const word = words[at + very.length] ?? '';
  const [feeling, need] = [FEELINGS.get(word), NEEDS.get(word)];
  const english = feeling ? 'feel' : 'want';
  const noun = feeling ?? need;
  if (!noun || hasOwnWord(lexicon, word) || !knowsAll(lexicon, [english, noun])) return [];
  const verb: Verb = { id: lexicon.idOf(english), english, form: 'base' };
  const adverbs = [...(feeling ? [lexicon.idOf(noun)] : []), ...very, ...draft.adverbs];
  const object = feeling ? undefined : phrase(lexicon.idOf(noun));
  return [reading(at + very.length + 1, { ...draft, verb, adverbs, object }, -1)];
}

function afterBe(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const { asked } = draft;
  return [
    ...mapped(complementsAt(source, at), (complement) => ({ ...draft, complement })),
    ...statesAt(source, draft, at),
    ...(asked ? [reading(at, { ...draft, complement: asked, asked: undefined }, -0.5)] : []),
    reading(at, draft, 0.25),
  ];
}

function objectsAt(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const { verb, asked } = draft;
  if (!verb || draft.passive || draft.object) return [reading(at, draft)];
  const { english } = verb;
  const infinitive = source.words[at] === 'to' && (LIKINGS.has(english) || english === 'love');
  const goesHome = source.words[at] === 'home' && !GIVING.includes(english);
  const objects = [
    ...(goesHome || isSubjectOnly(source.words[at]) ? [] : phrasesAt(source, at)),
    ...deedsAt(source, at, 'gerund'),
    ...(infinitive ? mapped(deedsAt(source, at + 1, 'base'), (each) => each, -1) : []),
  ];
  const receiving = (first: Phrase, object: Phrase): Draft => ({
    ...draft,
    object,
    obliques: [{ case: 'dative', phrase: first }, ...draft.obliques],
  });
  const isGiving = GIVING.includes(english);
  const transitive = andThen(objects, (object, next) => [
    reading(next, { ...draft, object }),
    ...mapped(
      phrasesAt(source, next),
      (second) => receiving(object, second),
      isGiving ? 0 : COST.secondObject,
    ),
    ...(isGiving && asked
      ? [reading(next, { ...receiving(object, asked), asked: undefined })]
      : []),
    ...(english === 'make'
      ? mapped(qualitiesAt(source, next), (complement) => ({ ...draft, object, complement }))
      : []),
  ]);
  const linked = mapped(
    LINKING.includes(english) ? qualitiesAt(source, at) : [],
    (each) => ({
      ...draft,
      adverbs: [each.head, ...each.modifiers, ...draft.adverbs],
    }),
    -0.25,
  );
  const answered = asked ? [reading(at, { ...draft, object: asked, asked: undefined })] : [];
  // "Tell me" is "speak to me".
  const told = ['tell', 'ask', 'answer'].includes(english)
    ? objects.filter(({ value }) => isPronoun(source, value))
    : [];
  return [
    reading(at, draft),
    ...transitive,
    ...linked,
    ...answered,
    ...mapped(told, (each) => ({ ...receiving(each, each), object: undefined }), -0.25),
  ];
}

function isPronoun({ lexicon }: Source, each: Phrase): boolean {
  const isPerson = ['i', 'you', 'it'].some((meaning) => lexicon.idOf(meaning) === each.head);
  return isPerson && isSingleWord({ ...each, plural: false });
}

/** The "with" of "what do you eat with", and the "from" of "where are you from". */
function strandedAt({ lexicon, words }: Source, draft: Draft, at: number): Reading<Draft>[] {
  const word = words[at] ?? '';
  if (!PREPOSITIONS.has(word)) return [];
  const where = draft.obliques.find((each) => each.phrase.head === lexicon.idOf('what'));
  const noun = draft.asked ?? where?.phrase;
  const oblique = noun && obliqueOf(lexicon, word, noun);
  if (!oblique) return [];
  const obliques = [...draft.obliques.filter((each) => each !== where), oblique];
  return [reading(at + 1, { ...draft, asked: undefined, obliques }, 0.25)];
}

/** Everything after the subject. */
export function predicatesAt(source: Source, from: Draft, at: number): Reading<Draft>[] {
  const opened = repeated([reading(at, from)], (draft, next) =>
    draft.complement
      ? []
      : [
          ...auxiliaryAt(source, draft, next),
          ...negationAt(source, draft, next),
          ...leadingVerbsAt(source, draft, next),
          ...adjunctsAt(source, draft, next).map((each) => ({
            ...each,
            cost: each.cost + (each.at > next + 1 ? COST.oddPlace : 0.5),
          })),
        ],
  );
  const cores = andThen(opened, (draft, next) => {
    if (draft.complement) return [reading(next, draft)];
    const verbs = andThen(mainVerbsAt(source, draft, next), (each, end) =>
      objectsAt(source, each, end),
    );
    return draft.expects === 'complement' ? [...verbs, ...afterBe(source, draft, next)] : verbs;
  });
  return repeated(cores, (draft, next) => [
    ...adjunctsAt(source, draft, next),
    ...strandedAt(source, draft, next),
  ]).filter(({ value }) => value.verb ?? value.complement ?? value.obliques[0]);
}

import { BE, DO, HAVE, INTENSIFIERS, MODALS, WILL } from './closed-words.ts';
import type { Draft } from './draft.ts';
import { LIKINGS } from './idioms.ts';
import { afterBe, complementsAt, objectsAt, qualitiesAt, strandedAt } from './read-complements.ts';
import { obliquesAt } from './read-oblique.ts';
import { andThen, mapped, prune, type Reading, reading, repeated, type Source } from './reading.ts';
import { adverbsAt, verbsAt } from './vocabulary.ts';

const COST = { oddPlace: 2, passive: 0.75, oddModal: 3 };

const MAX_ADJUNCTS = 5;

const PAST = ['was', 'were', 'did', 'had'];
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
  if (draft.adverbs.length + draft.obliques.length >= MAX_ADJUNCTS) return [];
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
    const disagrees =
      form === 'base' && draft.expects === 'finite' && ['he', 'she', 'it'].includes(before);
    const cost = (form === 'past' ? 0.1 : 0) + (disagrees ? 0.2 : 0);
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

/** Everything after the subject. */
export function predicatesFrom(
  source: Source,
  starts: readonly Reading<Draft>[],
): Reading<Draft>[] {
  const opened = repeated(prune(starts), (draft, next) =>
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

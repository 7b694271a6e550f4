import fc from 'fast-check';
import { OBLIQUE_CASES } from './features.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import type { Clause, Phrase } from './meaning.ts';
import { type Role, sensesOf } from './roles.ts';

const sometimes = <T>(value: fc.Arbitrary<T>, oneIn: number) =>
  fc.oneof(
    { arbitrary: fc.constant(undefined), weight: oneIn - 1 },
    { arbitrary: value, weight: 1 },
  );

/** Clauses of every shape, with each word in the job that it usually does. */
export function clausesOf(speech: Speech): fc.Arbitrary<Clause> {
  const { idOf } = lexiconOf(speech.words);
  const particles = speech.grammar.particles.flatMap(({ wordIds }) => wordIds);
  const anyOf = (role: Role) =>
    fc.constantFrom(
      ...speech.words
        .filter((word) => sensesOf(word).main === role && !particles.includes(word.id))
        .map(({ id }) => id),
    );
  const pronoun = fc.record({
    head: fc.constantFrom(idOf('i'), idOf('you'), idOf('it')),
    modifiers: fc.constant([]),
    plural: fc.boolean(),
  });
  const noun = {
    head: anyOf('noun'),
    modifiers: fc.array(anyOf('adjective'), { maxLength: 2 }),
    plural: fc.boolean(),
  };
  const simple = fc.oneof(pronoun, fc.record(noun));
  const joined = fc.record({ conjunction: fc.constant(idOf('and')), phrase: simple });
  const phrase: fc.Arbitrary<Phrase> = fc.oneof(
    pronoun,
    fc.record({ ...noun, possessor: sometimes(simple, 3), joined: sometimes(joined, 8) }),
  );
  const oblique = fc.record({ case: fc.constantFrom(...OBLIQUE_CASES), phrase });
  return fc
    .record({
      subject: phrase,
      predicate: anyOf('verb').map((head) => ({ head, modifiers: [], plural: false })),
      modal: sometimes(fc.constantFrom(idOf('want'), idOf('can')), 4),
      object: sometimes(phrase, 2),
      obliques: fc.array(oblique, { maxLength: 1 }),
      tense: fc.constantFrom('present' as const, 'past' as const, 'future' as const),
      negative: fc.boolean(),
      force: fc.constantFrom('statement' as const, 'question' as const, 'imperative' as const),
    })
    .map((each) =>
      each.force === 'imperative' ? { ...each, subject: undefined, tense: 'present' } : each,
    );
}

import { mostChanged } from '../bounds.ts';
import type { ChangeContext, SoundLawChange, Suggestion } from '../change.ts';
import type { Language } from '../language.ts';
import type { Word } from '../word.ts';
import { argueLaw } from './argue-law.ts';
import { mostClashes, type Move, movesOf, objectionToMoves } from './enact.ts';
import { type Law, readLaw } from './law.ts';
import { encode } from './likeness.ts';
import { type Idea, naturalLaws } from './natural-laws.ts';
import { graphemesOf } from './rule-syntax.ts';
import { strainGauge } from './strain.ts';
import { tasteOf } from './taste.ts';

/** How many laws are weighed against each other at a time. */
const FIELD = 24;

/** What each thing is worth, in the nats of `strainGauge`. */
const WORTH = { wordReached: 1.6, clash: -12, misreadWordReached: 6, echo: -25 };

/** A law is the better for each word that it reaches, up to this share of them. */
const AMPLE_REACH = 0.1;

interface Trial {
  idea: Idea;
  moves: Move[];
  worth: number;
}

function countClashes(moves: readonly Move[], forms: ReadonlySet<string>): number {
  const vacated = new Set(moves.map(({ word }) => encode(word.form)));
  const arrivals = new Set(moves.map(({ form }) => encode(form)));
  const collisions = [...arrivals].filter((form) => forms.has(form) && !vacated.has(form));
  return moves.length - arrivals.size + collisions.length;
}

/** How far a law repeats or undoes recent ones, which would be dull to watch. */
function echoes({ phonology }: Language, law: Law): number {
  const from = law.flatMap(({ target }) => graphemesOf(target));
  const to = law.flatMap(({ replacement }) => graphemesOf(replacement));
  const meet = (a: readonly string[], b: readonly string[]): boolean =>
    a.length + b.length === 0 || a.some((sound) => b.includes(sound));
  return phonology.laws.reduce((sum, past, at, { length }) => {
    const related =
      (meet(past.from, from) && meet(past.to, to)) || (meet(past.from, to) && meet(past.to, from));
    return related ? sum + (at + 1) / length : sum;
  }, 0);
}

/** Natural laws, those first that do most and strain the language least. */
export function* suggestLaws(
  language: Language,
  { random }: ChangeContext,
  misread: readonly Word[] = [],
): Generator<Suggestion<SoundLawChange>> {
  const { words, phonology } = language;
  const taste = tasteOf(phonology, random);
  const gauge = strainGauge(taste, words);
  const forms = new Set(words.map(({ form }) => encode(form)));
  const ample = Math.min(mostChanged(words.length), Math.max(16, AMPLE_REACH * words.length));

  const tryOut = (idea: Idea): Trial | null => {
    const law = readLaw(phonology, idea.rule);
    const moves = movesOf(words, law);
    if (objectionToMoves(moves, words.length)) return null;
    const clashes = countClashes(moves, forms);
    if (clashes > mostClashes(words.length)) return null;
    const worth =
      WORTH.wordReached * Math.min(moves.length, ample) +
      WORTH.clash * clashes +
      WORTH.echo * echoes(language, law) +
      WORTH.misreadWordReached * Number(moves.some(({ word }) => misread.includes(word))) -
      gauge(
        moves.map(({ word }) => word.form),
        moves.map(({ form }) => form),
      );
    return { idea, moves, worth };
  };

  const field: Trial[] = [];
  function* best(): Generator<Suggestion<SoundLawChange>> {
    for (const { idea, moves } of field.splice(0).sort((a, b) => b.worth - a.worth)) {
      yield {
        change: { kind: 'sound-law', rule: idea.rule },
        name: idea.name,
        ...argueLaw(language, idea, moves, random),
      };
    }
  }
  for (const idea of naturalLaws(phonology, taste, random)) {
    const trial = tryOut(idea);
    if (trial) field.push(trial);
    if (field.length === FIELD) yield* best();
  }
  yield* best();
}

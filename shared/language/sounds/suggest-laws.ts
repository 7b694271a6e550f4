import type { Pause } from '../../pauses.ts';
import { mostChanged } from '../bounds.ts';
import type { ChangeContext, SoundLawChange, Suggestion } from '../change.ts';
import type { Language } from '../language.ts';
import type { Word } from '../word.ts';
import { isInherited } from '../words/lexicon.ts';
import { argueLaw } from './argue-law.ts';
import { mostClashes, movesOf, objectionToMoves } from './enact.ts';
import { type Forecast, forecaster } from './forecast.ts';
import { type Idea, ruleOf, type Shift } from './idea.ts';
import { readLaw } from './law.ts';
import { encode, encodeAll } from './likeness.ts';
import { naturalLaws } from './natural-laws.ts';
import { staleness, undoes } from './recent-shifts.ts';
import { spell } from './spelling.ts';
import { strainGauge } from './strain.ts';
import { tasteOf } from './taste.ts';
import { tidyingLaws } from './tidying-laws.ts';

/** How many laws are weighed against each other at a time, and how many of them are put forward. */
const FIELD = 40;
const SHORTLIST = 10;
const TIDYINGS = 5;
const BETWEEN_PAUSES = 16;

/** What each thing is worth, in the nats of `strainGauge`. */
const WORTH = {
  wordReached: 1.2,
  heirloomReached: 0.5,
  wholeClass: 6,
  rare: -9,
  clash: -9,
  misreadWordReached: 6,
  stale: -36,
};

/** A law is the better for each word that it reaches, up to this share of them. */
const AMPLE_REACH = 0.1;
/** A law that reaches fewer words is an accident, unless it tidies up. */
const LEAST_REACH = 3;

interface Trial {
  idea: Idea;
  worth: number;
}

/** One of the first words, still in its first form. */
const isHeirloom = (word: Word): boolean =>
  isInherited(word) && word.lineage[0].spelling === spell(word.form);

const isChain = (shifts: readonly Shift[]): boolean =>
  shifts.some(([from]) => shifts.some(([, to]) => to === from));

function countClashes({ gone, come }: Forecast, forms: ReadonlySet<string>): number {
  const arrivals = new Set(come);
  const collisions = [...arrivals].filter((form) => forms.has(form) && !gone.includes(form));
  return come.length - arrivals.size + collisions.length;
}

/** Natural laws, those first that do most and strain the language least. */
export function* suggestLaws(
  language: Language,
  { random }: ChangeContext,
  misread: readonly Word[] = [],
): Generator<Suggestion<SoundLawChange> | Pause> {
  const { words, phonology } = language;
  const taste = tasteOf(language, random);
  const encoded = encodeAll(words);
  const [gauge, foresee] = [strainGauge(taste, encoded), forecaster(phonology, encoded)];
  const forms = new Set(encoded);
  const heirlooms = new Set(words.filter(isHeirloom).map(({ form }) => encode(form)));
  const most = mostChanged(words.length);
  const ample = Math.min(most, Math.max(16, AMPLE_REACH * words.length));

  function tryOut(whole: Idea): Trial | null {
    if (undoes(language, whole.shifts)) return null;
    const forecast = foresee(whole);
    const { gone, come, shifts } = forecast;
    const least = whole.tidies ? 1 : Math.min(LEAST_REACH, most);
    if (gone.length < least || gone.length > most || (whole.chain && !isChain(shifts))) return null;
    const clashes = countClashes(forecast, forms);
    if (clashes > mostClashes(words.length)) return null;
    const worth =
      WORTH.wordReached * Math.min(gone.length, ample) +
      WORTH.heirloomReached * gone.filter((form) => heirlooms.has(form)).length +
      WORTH.wholeClass * Number(shifts.length > 1) +
      WORTH.rare * Number(whole.rare ?? false) +
      WORTH.clash * clashes +
      WORTH.stale * staleness(language, shifts) +
      WORTH.misreadWordReached * Number(misread.some(({ form }) => gone.includes(encode(form)))) -
      gauge(gone, come);
    return { idea: { ...whole, shifts }, worth };
  }

  const field: Trial[] = [];
  const offered = new Set<string>();
  function* best(): Generator<Suggestion<SoundLawChange> | Pause> {
    const ranked = field.splice(0).sort((a, b) => b.worth - a.worth);
    for (const { idea } of ranked.slice(0, SHORTLIST)) {
      // Rivals on one agenda should be different ideas, not one idea in two places.
      const gist = idea.shifts[0]?.join('>') ?? '';
      if (offered.has(gist)) continue;
      yield;
      const rule = ruleOf(idea);
      const moves = movesOf(words, readLaw(phonology, rule));
      if (objectionToMoves(moves, words.length)) continue;
      offered.add(gist);
      yield;
      yield {
        change: { kind: 'sound-law', rule },
        name: idea.name,
        ...argueLaw(language, idea, moves, random),
      };
    }
  }
  let tried = 0;
  const tidyings = random.shuffle(tidyingLaws(phonology, taste)).slice(0, TIDYINGS);
  for (const ideas of [tidyings, naturalLaws(phonology, taste, random)]) {
    for (const idea of ideas) {
      if (tried++ % BETWEEN_PAUSES === 0) yield;
      const trial = tryOut(idea);
      if (!trial) continue;
      field.push(trial);
      if (field.length === FIELD) yield* best();
    }
  }
  yield* best();
}

import type { Random } from '../../random.ts';
import type { Suggestion } from '../change.ts';
import type { Language } from '../language.ts';
import { cite, counted, listOf, reasons } from '../prose.ts';
import type { Form, Word } from '../word.ts';
import { timesSpoken } from '../words/lexicon.ts';
import type { Move } from './enact.ts';
import { encode, nearTwin, soundsApart } from './likeness.ts';
import type { Idea } from './idea.ts';
import { spell, spellSound } from './spelling.ts';
import { syllableCount } from './shape.ts';

/** Comparing words in pairs is slow, so only this many are looked at. */
const SAMPLE = 5;

const quoted = (form: Form): string => `\`${spell(form)}\``;

function soundsIn(forms: readonly Form[]): Set<string> {
  const sounds = new Set<string>();
  for (const form of forms) for (const sound of form) sounds.add(sound);
  return sounds;
}

function firstOf<T>(
  items: readonly T[],
  reason: (item: T) => string | false | undefined,
): string | undefined {
  for (const item of items) {
    const found = reason(item);
    if (found) return found;
  }
  return undefined;
}

/** The generation since which a word has sounded as it does. */
function settledSince({ lineage, form }: Word): number {
  const earlier = lineage.findLastIndex(({ spelling }) => spelling !== spell(form));
  return lineage[earlier + 1]?.generation ?? 0;
}

/** Reasons for and against a law, all of them read from what it would do. */
export function argueLaw(
  language: Language,
  idea: Idea,
  moves: readonly Move[],
  random: Random,
): Pick<Suggestion<unknown>, 'merits' | 'drawbacks'> {
  const { words, generation } = language;
  const moved = new Set(moves.map(({ word }) => word));
  const still = words.filter((word) => !moved.has(word));
  const sample = random.shuffle(moves).slice(0, SAMPLE);
  const had = soundsIn(words.map(({ form }) => form));
  const has = soundsIn([...still, ...moves].map(({ form }) => form));
  const only = (these: Set<string>, those: Set<string>): string =>
    listOf([...these].filter((sound) => !those.has(sound)).map(spellSound));
  const [gained, lost] = [only(has, had), only(had, has)];
  const growth = ({ word, form }: Move): number => syllableCount(form) - syllableCount(word.form);
  const [commonest] = moves.toSorted(
    (a, b) => timesSpoken(language, b.word) - timesSpoken(language, a.word),
  );
  const [oldest] = moves.toSorted((a, b) => settledSince(a.word) - settledSince(b.word));
  const holders = new Map(still.map((word) => [encode(word.form), word]));
  const shown = random.pick(moves);

  const merits = reasons(
    gained !== '' && `it gives us ${gained}, which no word has now`,
    firstOf(sample, ({ word, form }) => {
      const twin = nearTwin(word.form, still);
      return (
        twin &&
        soundsApart(form, twin.form) > 1 &&
        `${cite(word)} would no longer be one slip away from ${cite(twin)}`
      );
    }),
    firstOf(
      sample,
      (move) =>
        growth(move) < 0 &&
        `${cite(move.word)} would be a syllable quicker as ${quoted(move.form)}`,
    ),
    lost !== '' && `there would be no ${lost} left for a child to stumble over`,
    moves.length > 2
      ? random.pick([
          `${counted(moves.length, 'word')} would move together, ${cite(shown.word)} to ${quoted(shown.form)} among them`,
          `${cite(shown.word)} would become ${quoted(shown.form)}, and ${moves.length - 1} more would follow`,
          `one rule takes ${cite(shown.word)} to ${quoted(shown.form)} and ${moves.length - 1} others with it`,
        ])
      : `it disturbs only ${listOf(moves.map(({ word }) => cite(word)))}`,
  );
  const drawbacks = reasons(
    firstOf(moves, ({ word, form }) => {
      const holder = holders.get(encode(form));
      return (
        holder &&
        `${cite(word)} would fall together with ${cite(holder)}, and one must be lengthened`
      );
    }),
    lost !== '' && `the sound ${lost} would vanish from the language`,
    firstOf(sample, ({ word, form }) => {
      const twin = nearTwin(form, still);
      return (
        twin &&
        soundsApart(word.form, twin.form) > 1 &&
        `${cite(word)} would become ${quoted(form)}, one slip away from ${cite(twin)}`
      );
    }),
    firstOf(
      sample,
      (move) => growth(move) > 0 && `${cite(move.word)} would swell to ${quoted(move.form)}`,
    ),
    ...random.shuffle([
      commonest &&
        timesSpoken(language, commonest.word) > 2 &&
        `we have said ${cite(commonest.word)} ${timesSpoken(language, commonest.word)} times, and would have to unlearn it`,
      oldest &&
        generation - settledSince(oldest.word) > 5 &&
        `${cite(oldest.word)} has sounded the same since ${settledSince(oldest.word) === 0 ? 'the beginning' : `generation ${settledSince(oldest.word)}`}`,
      gained !== '' && `every speaker would have to learn to say ${gained}`,
    ]),
    `anyone who learnt ${cite(shown.word)} yesterday would not know it as ${quoted(shown.form)}`,
  );
  return {
    merits: reasons(idea.motive, merits[0], random.chance(0.6) && idea.precedent, merits[1]).slice(
      0,
      3,
    ),
    drawbacks: drawbacks.slice(0, 2),
  };
}

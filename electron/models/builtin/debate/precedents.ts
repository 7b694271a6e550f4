import { sensesOf } from '../../../../shared/language/grammar/roles.ts';
import type { Language } from '../../../../shared/language/language.ts';
import type { Layer } from '../../../../shared/language/layers.ts';
import { cite } from '../../../../shared/language/prose.ts';
import { nearTwin } from '../../../../shared/language/sounds/likeness.ts';
import { readSpelling, spell, spellSound } from '../../../../shared/language/sounds/spelling.ts';
import type { Word } from '../../../../shared/language/word.ts';
import type { Random } from '../../../../shared/random.ts';
import type { Facts } from '../pen.ts';
import { cited, counted, quoted } from '../prose.ts';
import { wordFacts } from './evidence.ts';

// What the language's past and present offer to either side, whatever is being proposed.

/** A search of the whole dictionary would be slow, and would always find the same word. */
const SAMPLE = 16;

/** A word that has come a long way and kept its meaning: the reformers' favourite witness. */
function traveller(language: Language, sample: readonly Word[]): Facts {
  const word = sample.find(
    ({ form, glosses, lineage: [first] }) =>
      first.spelling !== spell(form) && first.gloss === glosses[0],
  );
  const { word: now, first: once, means: still } = word ? wordFacts(language, word) : ({} as Facts);
  return { now, once, still };
}

/** Two words one sound apart that live side by side already. */
function neighbours({ words }: Language, sample: readonly Word[]): string | undefined {
  for (const word of sample.slice(0, SAMPLE / 2)) {
    const twin = nearTwin(word.form, words);
    if (twin) return `${cite(word)} and ${cite(twin)}`;
  }
  return undefined;
}

/** `{mourned}` is a sound that words were born with, and that the language has since lost. */
function soundHistory({ phonology }: Language, sample: readonly Word[]): Facts {
  const sounds = [...phonology.consonants, ...phonology.vowels];
  const gone = sample
    .flatMap(({ lineage }) => readSpelling(lineage[0].spelling) ?? [])
    .find((sound) => !sounds.includes(sound));
  return {
    mourned: gone && spellSound(gone),
    otherSounds: counted(sounds.length - 1, 'other sound'),
  };
}

/** `than` is the word that has been objected to, if any; `{longer}` is a word that outdoes it. */
export function precedents(language: Language, layer: Layer, random: Random, than?: string): Facts {
  const { words, generation, lastChanged, origin } = language;
  const sample = Array.from({ length: SAMPLE }, () => random.pick(words)).filter((word) =>
    ['noun', 'verb', 'adjective'].includes(sensesOf(word).main),
  );
  const root = sample.find(({ parts }) => parts.length === 0);
  const longer = sample.find(({ form }) => than && cited(spell(form)).length > than.length);
  const idle = generation - lastChanged[layer];
  return {
    ...(layer !== 'logography' && traveller(language, sample)),
    ...soundHistory(language, sample),
    neighbours: than === undefined ? undefined : neighbours(language, sample),
    root: root && cited(spell(root.form)),
    rootMeans: root && quoted(root.glosses[0]),
    longer: longer && cite(longer),
    idle: idle >= 2 ? counted(idle, 'generation') : undefined,
    lexicon: counted(words.length, 'word'),
    origin: origin.name,
  };
}

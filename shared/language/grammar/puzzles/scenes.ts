import type { Random } from '../../../random.ts';
import { memo } from '../../memo.ts';
import type { Word } from '../../word.ts';
import type { Feature } from '../features.ts';
import { lexiconOf } from '../lexicon.ts';
import { type Clause, clause, gap, type Phrase, phrase } from '../meaning.ts';
import { type Role, sensesOf } from '../roles.ts';

/** The words for each part of a small scene. Either creature could do the deed to the other. */
interface Cast {
  creatures: string[];
  deeds: string[];
  qualities: string[];
  places: string[];
  /** Nouns and adjectives that the agents coined, so that the test keeps up with the language. */
  novelties: string[];
  newQualities: string[];
}

const RECENT = 12;

const castOf = memo((words: readonly Word[]): Cast => {
  const lexicon = lexiconOf(words);
  const withRole = (role: Role, among = words): string[] =>
    among.filter((word) => sensesOf(word).main === role).map(({ id }) => id);
  const find = (role: Role, meanings: string): string[] => {
    const wanted = meanings.split(' ');
    const own = wanted.flatMap((meaning) => {
      const word = lexicon.meaning(meaning);
      return word && sensesOf(word).as[role] === meaning ? [word.id] : [];
    });
    const found = own.length >= 3 ? own : [...new Set([...own, ...withRole(role)])];
    return found.length >= 3 ? found : [...found, ...wanted.slice(0, 3).map(gap)];
  };
  const coined = words.filter(({ lineage }) => lineage[0].generation > 0);
  const things = coined.filter((word) => word.class === 'entity');
  return {
    creatures: find('noun', 'woman man bird fish animal dog lizard insect parent child friend'),
    deeds: find('verb', 'see hear love know hunt fight feed follow help teach'),
    qualities: find('adjective', 'small big good strange strong red yellow white blue old'),
    places: find('noun', 'house water land hill road forest river garden'),
    novelties: withRole('noun', things).slice(-RECENT),
    newQualities: withRole('adjective', coined).slice(-RECENT),
  };
});

/** One way in which two readings of a sentence can differ. */
export interface Contrast {
  /** The features, or matters of order, that a reader must know to tell them apart. */
  tests: readonly (Feature | 'clause-order' | 'modifier-order' | 'possessor-order')[];
  /** Both readings. They leave alone whatever another contrast touches. */
  readings: (scene: Clause) => [Clause, Clause];
}

const withObject = (scene: Clause, change: Partial<Phrase>): Clause => ({
  ...scene,
  object: scene.object && { ...scene.object, ...change },
});

const withSubject = (scene: Clause, change: Partial<Phrase>): Clause => ({
  ...scene,
  subject: scene.subject && { ...scene.subject, ...change },
});

function either(tests: Contrast['tests'], a: Partial<Clause>, b: Partial<Clause>): Contrast {
  return {
    tests,
    readings: (scene) => [
      { ...scene, ...a },
      { ...scene, ...b },
    ],
  };
}

/** A sentence about two creatures, and the contrasts that could be drawn in it, by their kind. */
export function drawScene(
  words: readonly Word[],
  random: Random,
): { scene: Clause; contrasts: Contrast[][] } {
  const lexicon = lexiconOf(words);
  const cast = castOf(words);
  const [doer = '', other = '', owner = ''] = random.shuffle(cast.creatures);
  const fresh = (novel: string[], usual: string): string =>
    novel.length > 0 && random.chance(0.4) ? random.pick(novel) : usual;
  const seen = fresh(cast.novelties, other);
  const sees = seen === other ? undefined : lexicon.meaning('see')?.id;
  const scene = clause(sees ?? random.pick(cast.deeds), {
    subject: phrase(doer),
    object: phrase(seen),
  });
  const modifiers = [fresh(cast.newQualities, random.pick(cast.qualities))];
  const place = phrase(random.pick(cast.places));
  const swapped: Contrast = {
    tests: ['accusative', 'clause-order', 'predicate'],
    readings: (each) => [each, withObject(withSubject(each, { head: seen }), { head: doer })],
  };
  const owned: Contrast = {
    tests: ['genitive', 'possessor-order'],
    readings: (each) => [
      withObject(each, { possessor: phrase(owner) }),
      withObject(each, { head: owner, possessor: phrase(seen) }),
    ],
  };
  const moved = (tests: Contrast['tests'], change: Partial<Phrase>): Contrast => ({
    tests,
    readings: (each) => [withSubject(each, change), withObject(each, change)],
  });
  const at = (role: 'locative' | 'ablative'): Partial<Clause> => ({
    obliques: [{ case: role, phrase: place }],
  });
  const modal = (meaning: string): Partial<Clause> => ({ modal: lexicon.idOf(meaning) });
  return {
    scene,
    contrasts: [
      seen === other ? [swapped, owned] : [],
      [moved(['plural'], { plural: true })],
      [moved(['modifier-order'], { modifiers })],
      [
        either(['past'], { tense: 'past' }, {}),
        either(['future'], { tense: 'future' }, {}),
        either(['past', 'future'], { tense: 'past' }, { tense: 'future' }),
      ],
      [either(['negative'], { negative: true }, {})],
      [either(['locative', 'ablative'], at('locative'), at('ablative'))],
      [either(['desiderative', 'potential'], modal('want'), modal('can'))],
    ],
  };
}

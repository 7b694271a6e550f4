import type { Language } from '../../../../shared/language/language.ts';
import {
  BACKNESSES,
  featuresOf,
  HEIGHTS,
  PLACES,
  SOUNDS,
} from '../../../../shared/language/sounds/features.ts';
import { spellSound } from '../../../../shared/language/sounds/spelling.ts';
import { numeral, type Source } from './source.ts';

/** In a chart's order, which is not that of sonority. */
const MANNERS = ['nasal', 'stop', 'affricate', 'fricative', 'liquid', 'glide'];

function placeOf(sound: string): [row: string, column: string] {
  const features = featuresOf(sound);
  return features.kind === 'vowel'
    ? [features.height, features.backness]
    : [features.manner, features.place];
}

const inventoryOf = ({ phonology }: Language): string[] =>
  SOUNDS.filter((sound) => [...phonology.consonants, ...phonology.vowels].includes(sound));

/** The consonants and the vowels as a linguist charts them, with those gained since `first` marked. */
export function soundChartsOf(language: Language, first: Language): object[] {
  const [sounds, firstSounds] = [inventoryOf(language), inventoryOf(first)];
  const chart = (title: string, rows: readonly string[], columns: readonly string[]): object => {
    const used = columns.filter((column) => sounds.some((sound) => placeOf(sound)[1] === column));
    const cell = (row: string, column: string): object => ({
      sounds: sounds
        .filter((sound) => placeOf(sound).join() === [row, column].join())
        .map((sound) => ({
          letters: spellSound(sound),
          ipa: spellSound(sound) === sound ? '' : sound,
          gained: !firstSounds.includes(sound),
        })),
    });
    return {
      title,
      columns: used.map((column) => column.replace('post', 'post\u00AD')),
      rows: rows
        .filter((row) => sounds.some((sound) => placeOf(sound)[0] === row))
        .map((row) => ({ heading: row, cells: used.map((column) => cell(row, column)) })),
    };
  };
  return [chart('Consonants', MANNERS, PLACES), chart('Vowels', HEIGHTS, BACKNESSES)];
}

export function landmarksOf({ history, redactor }: Source): object[] {
  return history.landmarks.map(({ generation, change: { summary, effects, examples } }) => {
    const struck = effects.filter(({ wordId }) => !redactor.shows(wordId));
    return {
      generation: numeral(generation),
      summary,
      example: examples.find(({ after }) => struck.every((effect) => effect.after !== after)),
    };
  });
}

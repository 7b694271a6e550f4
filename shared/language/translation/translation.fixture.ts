import { createRandom } from '../../random.ts';
import { draftAgenda } from '../agenda.ts';
import type { Language } from '../language.ts';
import { languageFromWords, tokiPona } from '../start.ts';

export const TOKI_PONA = tokiPona();

const ENTRIES =
  'ama:I, me|tu:you|sel:he, she, it|nori:we|kesh:to eat|vanu:fruit|piro:bird|lume:to see|' +
  'dor:house, home|mek:big|isi:small|ulu:water|tara:to go|feni:to like|hama:mother|gora:to give|' +
  'sho:good|zeb:ice cream|kalo:to sleep|wen:what|dan:this|bo:child|pol:friend|hesk:to run';

export const ARTISTS_LANGUAGE = languageFromWords(
  'a list',
  ENTRIES.split('|').map((entry) => {
    const [word = '', definition = ''] = entry.split(':');
    return { word, definition };
  }),
);

/** Toki Pona after the first sound law and the first change of grammar on each of `count` agendas. */
export async function evolved(seed: string, count: number): Promise<Language> {
  let language = TOKI_PONA;
  for (let generation = 1; generation <= count; generation++) {
    const inherited = { ...language, generation };
    language = inherited;
    for (const layer of ['phonetics', 'grammar'] as const) {
      const random = createRandom(`${seed}/${generation}/${layer}`);
      const context = { random, inherited, isBanned: () => false };
      const { options } = await draftAgenda(language, layer, context, [], () => Promise.resolve());
      language = options[0]?.outcome ?? language;
    }
  }
  return language;
}

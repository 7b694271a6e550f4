import { lexiconOf } from '../../shared/language/grammar/lexicon.ts';
import { translate } from '../../shared/language/translation/translate.ts';
import { studyGlyph } from '../../shared/script/likeness.ts';
import type { Stage } from './stage.ts';

const GLYPHS_AT_A_TIME = 40;

/**
 * The language builds its indexes when they are first used, which after a resume would stall the
 * windows. This builds them a little at a time, and costs next to nothing once they are there.
 */
export async function warmUp(stage: Stage): Promise<void> {
  const { language } = stage;
  for (const [at, word] of language.words.entries()) {
    if (at % GLYPHS_AT_A_TIME === 0) await stage.breathe();
    studyGlyph(word);
  }
  await stage.breathe();
  lexiconOf(language.words);
  await stage.breathe();
  translate(language, 'I see', {});
  await stage.breathe();
}

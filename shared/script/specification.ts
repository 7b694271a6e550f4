import type { Language } from '../language/language.ts';
import { asSentence, listOf } from '../language/prose.ts';
import { spellSound } from '../language/sounds/spelling.ts';
import { WORD_CLASSES } from '../language/word.ts';
import { firstGlyphOf } from './exemplar.ts';
import { sameGlyph } from './figure.ts';
import { LORE } from './lore.ts';
import { ASPECT_NAMES, principleOn } from './principles.ts';
import { UNSETTLED_SHARE, laggardsOf } from './reform.ts';
import { RADICALS, STEMS, VOWEL_PLACES } from './root-glyph.ts';

function principles(language: Language): string[] {
  const { words, script } = language;
  const lines = ASPECT_NAMES.flatMap((aspect) => {
    const since = script.since[aspect];
    if (since === undefined) return [];
    const behind = laggardsOf(language, aspect).length;
    const { rule } = LORE[principleOn(script.hand, aspect)];
    const reach =
      behind > words.length * UNSETTLED_SHARE
        ? `; ${words.length - behind} of ${words.length} signs so far`
        : '';
    return `- ${asSentence(`${rule} (since generation ${since}${reach})`)}`;
  });
  return lines.length > 0
    ? lines
    : ['Signs stand upright in a square, and each stroke is written whole.'];
}

/** "p, f left; t up", for the sounds that the living words have. */
function keyTo(places: readonly { name: string; sounds: string[] }[], heard: Set<string>): string {
  return places
    .map(({ name, sounds }) => ({
      name,
      letters: sounds.filter((sound) => heard.has(sound)).map(spellSound),
    }))
    .filter(({ letters }) => letters.length > 0)
    .map(({ name, letters }) => `*${letters.join(', ')}* ${name}`)
    .join('; ');
}

export function specifyScript(language: Language): string {
  const { words } = language;
  const strokes = words.reduce((sum, { glyph }) => sum + glyph.length, 0) / words.length;
  const worn = words.filter((word) => !sameGlyph(word.glyph, firstGlyphOf(word))).length;
  const heard = new Set(words.flatMap(({ form }) => form));
  const radicals = WORD_CLASSES.map((wordClass) => `${RADICALS[wordClass].name} for ${wordClass}`);
  return [
    `Each of the ${words.length} words has one sign, of ${strokes.toFixed(1)} strokes on average.` +
      (worn > 0
        ? ` Of these, ${worn} ${worn === 1 ? 'has' : 'have'} changed since first written.`
        : ''),
    '',
    '## The hand',
    '',
    ...principles(language),
    '',
    '## New signs',
    '',
    '- A compound stacks its parts, nests them or sets them side by side.',
    `- A root is built on a radical: ${listOf(radicals)}.`,
    `- Its stem points to the first consonant: ${keyTo(STEMS, heard)}. Sounds that share a direction differ at the tip.`,
    `- A dot, ring or dash gives the vowel: ${keyTo(VOWEL_PLACES, heard)}.`,
    '- A tick across the stem closes the syllable.',
    '- A new sign is written with care until use wears it into the hand.',
  ].join('\n');
}

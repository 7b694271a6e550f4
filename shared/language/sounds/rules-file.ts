import { SOUNDS } from './features.ts';
import { SEPARATOR, spell, spellSound } from './spelling.ts';

export interface DatedLaw {
  generation: number;
  summary: string;
  rule: string;
}

/** A file for `sound-change` that takes a word from its spelling before the laws to that after. */
export function writeRulesFile(laws: readonly DatedLaw[]): string {
  const respelt = SOUNDS.filter((sound) => spellSound(sound) !== sound);
  const [sounds, letters] = [respelt.join(' '), respelt.map(spellSound).join(' ')];
  const falseDigraphs = SOUNDS.flatMap((first) =>
    SOUNDS.filter((second) => spell([first, second]).includes(SEPARATOR)).map(
      (second) => `${spellSound(first)} _ ${spellSound(second)}`,
    ),
  );
  return [
    '; From letters to sounds',
    'categories noreplace',
    `Letter = ${SOUNDS.map(spellSound).join(' ')}`,
    'end',
    `[${letters}] / [${sounds}]`,
    `${SEPARATOR} /`,
    ...laws.flatMap(({ generation, summary, rule }) => [
      '',
      `; Generation ${generation}: ${summary.replace(/\s+/g, ' ')}`,
      rule,
    ]),
    '',
    '; From sounds to letters',
    `[${sounds}] / [${letters}]`,
    `/ ${SEPARATOR} / ${falseDigraphs.join(' / ')}`,
    '',
  ].join('\n');
}

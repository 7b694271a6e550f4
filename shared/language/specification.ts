import { BOUNDS } from './bounds.ts';
import type { Language } from './language.ts';
import { LAYER_RULES } from './layer-rules.ts';
import { byLayer, type Layer } from './layers.ts';
import { memo } from './memo.ts';
import { clipText } from './words/glosses.ts';

/** Each layer keeps its text short. This makes the bound hold even if one should fail to. */
function cutAtLine(text: string, limit: number): string {
  return text.length <= limit ? text : text.slice(0, Math.max(0, text.lastIndexOf('\n', limit)));
}

const specifiers = byLayer((layer) =>
  memo((language: Language): string => {
    const note = language.notes[layer];
    const ending = note === '' ? '' : `\n\n## What we are after\n\n${note}`;
    const body = LAYER_RULES[layer].specify(language).trimEnd();
    return cutAtLine(body, BOUNDS.specification - ending.length) + ending;
  }),
);

/** Markdown, rendered from the language, and ending with the note of that layer's agents. */
export function specify(language: Language, layer: Layer): string {
  return specifiers[layer](language);
}

/** The note becomes one bounded line of plain text. An empty one leaves the last in place. */
export function withNote(language: Language, layer: Layer, text: string): Language {
  const plain = text.slice(0, 10 * BOUNDS.note).replace(/[<>[\]|*#_\\]/g, '');
  const note = clipText(plain, BOUNDS.note);
  if (note === '' || note === language.notes[layer]) return language;
  return { ...language, notes: { ...language.notes, [layer]: note } };
}

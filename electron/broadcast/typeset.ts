import type { Language } from '../../shared/language/language.ts';
import { findMentions } from '../../shared/language/mentions.ts';
import type { Piece } from '../../shared/protocol/wall.ts';
import { flatten, type Run } from './markdown.ts';

/** An unbroken string arrives in pieces of this length, like words. */
const WORDS = /\S{1,24}\s*|\s+/gu;

/** Splits the runs so that each word of the language is a run of its own. */
function withMentions(runs: readonly Run[], language: Language): Piece[] {
  // The marks go back in for the search: they tell the word `open` from the English one.
  const markOf = (run: Run): string => (run.opens ? '\n' : run.quoted ? '`' : run.style ? '*' : '');
  const mentions = findMentions(
    language,
    runs.map((run) => markOf(run) + run.text + markOf(run)).join(''),
  );
  let offset = 0;
  return runs.flatMap((run) => {
    const { text, style, opens } = run;
    const start = offset + markOf(run).length;
    offset = start + text.length + markOf(run).length;
    const parts: Piece[] = [];
    let done = 0;
    for (const mention of mentions) {
      const [from, to] = [mention.start - start, mention.end - start];
      if (from < done || to > text.length) continue;
      parts.push(
        { text: text.slice(done, from), style },
        { text: text.slice(from, to), wordId: mention.wordId },
      );
      done = to;
    }
    return [...parts, { text: text.slice(done), style, opens }];
  });
}

/** Turns a model's Markdown into the words that the wall shows one at a time. */
export function typeset(markdown: string, language: Language): Piece[] {
  const pieces: Piece[] = [];
  let opens: Piece['opens'];
  for (const { text, style, wordId, ...run } of withMentions(flatten(markdown), language)) {
    // The first paragraph of a list item belongs to the item.
    if (run.opens && opens !== 'item') opens = run.opens;
    for (const word of wordId ? [text] : (text.match(WORDS) ?? [])) {
      const last = pieces.at(-1);
      if (word.trim() === '') {
        if (last) last.text = `${last.text.trimEnd()} `;
        continue;
      }
      pieces.push({
        // A line must not break between a suffix and its hyphen.
        text: word.replace(/\s+$/, ' ').replace(/^-(?=\p{L})/u, '\u2011'),
        ...(style && { style }),
        ...(wordId && { wordId }),
        ...(opens && (last || opens === 'item') && { opens }),
      });
      opens = undefined;
    }
  }
  return pieces;
}

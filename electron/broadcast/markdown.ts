import { lexer, type MarkedToken, type Token } from 'marked';
import type { Piece } from '../../shared/protocol/wall.ts';

/** A stretch of plain text in one style. */
export interface Run extends Pick<Piece, 'text' | 'style' | 'opens'> {
  /** Written in backticks, as the agents are asked to write the language. */
  quoted?: boolean;
}

/** About five minutes of reading. The archive keeps the rest. */
export const MAX_TURN_CHARACTERS = 6000;

const EMOJI = /\p{Emoji_Presentation}|(?![←-↙©®™])\p{Extended_Pictographic}|\u200D|\uFE0F|\u20E3/gu;
const CONTROLS = /(?![\n\t])[\p{Cc}\p{Cf}\p{Cs}]/gu;
const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  '#39': "'",
  nbsp: ' ',
};

function tidied(markdown: string): string {
  const cut = markdown.length > MAX_TURN_CHARACTERS;
  return (
    (cut ? `${markdown.slice(0, MAX_TURN_CHARACTERS)}…` : markdown)
      .replace(EMOJI, '')
      .replace(CONTROLS, '')
      // Stacked accents would climb out of their line, and deep nesting would only cost time.
      .replace(/(\p{M}{3})\p{M}+/gu, '$1')
      .replace(/^(?:[ \t]*(?:>|[-+*] )){5,}/gm, '- ')
      .replace(/([*_~[(])\1{3,}/g, '$1$1$1')
      .replace(/\$\\(?:to|rightarrow)\$|(?<!-)->/g, '→')
      .replace(/<(script|style)\b[^]*?(?:<\/\1>|$)/gi, '')
      // Linguists put letters in angle brackets; a real tag would be closed.
      .replace(/<(\p{Ll}{1,2})>/gu, (whole, letters: string) =>
        /^(br|hr)$/.test(letters) || markdown.includes(`</${letters}>`) ? whole : `‹${letters}›`,
      )
  );
}

/** Also drops the markers that were never closed. */
function prose(text: string): string {
  return text
    .replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (whole, name: string) => ENTITIES[name] ?? whole)
    .replace(/[*`]+|__+|~~+/g, '')
    .replace(/ --? /g, ' – ')
    .replace(/(^|[\s([])"(?=\S)/g, '$1“')
    .replace(/"/g, '”')
    .replace(/(^|[\s([“])'(?=\S)/g, '$1‘')
    .replace(/'/g, '’');
}

const opening = (opens: Run['opens']): Run => ({ text: '', opens });

function runsOf(tokens: readonly Token[], style?: Run['style']): Run[] {
  return (tokens as MarkedToken[]).flatMap((token): Run[] => {
    switch (token.type) {
      case 'paragraph':
      case 'blockquote':
        return [opening('paragraph'), ...runsOf(token.tokens, style)];
      case 'heading':
        return [opening('paragraph'), ...runsOf(token.tokens, 'strong')];
      case 'list':
        return token.items.flatMap((item) => [opening('item'), ...runsOf(item.tokens, style)]);
      case 'table':
        return [token.header, ...token.rows].flatMap((cells) =>
          cells.flatMap((cell, at) => [
            at === 0 ? opening('item') : { text: ' · ' },
            ...runsOf(cell.tokens, cell.header ? 'strong' : style),
          ]),
        );
      case 'code':
        return token.text
          .split('\n')
          .flatMap((text) => [opening('paragraph'), { text, style: 'emphasis' }]);
      case 'strong':
        return runsOf(token.tokens, 'strong');
      case 'em':
        return runsOf(token.tokens, 'emphasis');
      case 'link':
      case 'del':
        return runsOf(token.tokens, style);
      case 'codespan':
        return [{ text: token.text, style: 'emphasis', quoted: true }];
      case 'text':
        return token.tokens ? runsOf(token.tokens, style) : [{ text: prose(token.text), style }];
      case 'escape':
        return [{ text: token.text, style }];
      case 'html':
        return [{ text: prose(token.text.replace(/<[^>]*(?:>|$)/g, ' ')), style }];
      case 'br':
        return [{ text: ' ' }];
      default:
        return [];
    }
  });
}

/** Reduces whatever a model wrote to plain text in three styles. Links, images and tags do nothing. */
export function flatten(markdown: string): Run[] {
  return runsOf(lexer(tidied(markdown)));
}

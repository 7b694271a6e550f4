import { Lexer, type MarkedToken, type Token } from 'marked';
import { Fragment, type ReactNode } from 'react';

/** In characters. A list of items no longer than this is set in two columns. */
const BRIEF_ITEM = 40;

function setOne(token: MarkedToken): ReactNode {
  switch (token.type) {
    case 'heading':
      return <h3 className="rubric">{set(token.tokens)}</h3>;
    case 'paragraph':
      return <p className="running">{set(token.tokens)}</p>;
    case 'code':
      return <p className="running">{token.text}</p>;
    case 'blockquote':
      return <blockquote>{set(token.tokens)}</blockquote>;
    case 'list': {
      const isBrief = token.items.every(({ text }) => text.length <= BRIEF_ITEM);
      return <ul className={isBrief ? 'paired' : undefined}>{set(token.items)}</ul>;
    }
    case 'list_item':
      return <li className="running">{set(token.tokens)}</li>;
    case 'table':
      return (
        <table>
          <tbody>
            {[token.header, ...token.rows].map((row, line) => (
              <tr key={line}>
                {row.map((cell, at) => (
                  <td key={at}>{set(cell.tokens)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      );
    case 'em':
    case 'strong':
      return <i>{set(token.tokens)}</i>;
    case 'codespan':
      return <span className="mention">{token.text}</span>;
    case 'link':
    case 'del':
      return set(token.tokens);
    case 'text':
      return token.tokens ? set(token.tokens) : token.text;
    case 'escape':
      return token.text;
    case 'br':
      return ' ';
    default:
      return null;
  }
}

function set(tokens: readonly Token[]): ReactNode {
  // With no extensions in use, every token is one of Marked's own.
  return tokens.map((token, at) => <Fragment key={at}>{setOne(token as MarkedToken)}</Fragment>);
}

/** Sets Markdown as plain elements. Links keep only their words; HTML and images are left out. */
export function typeset(markdown: string): ReactNode {
  return set(
    Lexer.lex(markdown).filter((token) => !(token.type === 'heading' && token.depth === 1)),
  );
}

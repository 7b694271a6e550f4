import { memo, useState, type ReactNode } from 'react';
import type { Piece } from '../../shared/protocol/wall.ts';
import { Sign } from '../ink/sign.tsx';
import { useView } from '../wall/store.ts';

function Mention({ wordId, text }: { wordId: string; text: string }): ReactNode {
  const glyph = useView(({ words }) => words.get(wordId)?.glyph);
  // The word may be retired while it is still on the page.
  const [asSpoken] = useState(glyph);
  return (
    <>
      <span className="mention" data-mention={wordId}>
        {asSpoken && <Sign glyph={glyph ?? asSpoken} />}
        {text.trimEnd()}
      </span>
      {text.endsWith(' ') && ' '}
    </>
  );
}

const PieceView = memo(function PieceView({ piece }: { piece: Piece }): ReactNode {
  const { text, style, wordId } = piece;
  if (wordId) return <Mention wordId={wordId} text={text} />;
  return style ? <span className={style}>{text}</span> : text;
});

export function Pieces({ pieces }: { pieces: readonly Piece[] }): ReactNode {
  return pieces.map((piece, at) => <PieceView key={at} piece={piece} />);
}

function paragraphsOf(pieces: readonly Piece[]): Piece[][] {
  const paragraphs: Piece[][] = [];
  for (const piece of pieces) {
    if (piece.opens || paragraphs.length === 0) paragraphs.push([]);
    paragraphs.at(-1)?.push(piece);
  }
  return paragraphs;
}

/** A turn so far. Each piece is set once and never moves. */
export function Speech({ pieces }: { pieces: readonly Piece[] }): ReactNode {
  return paragraphsOf(pieces).map((paragraph, number) => (
    <p key={number} className={`running ${paragraph[0]?.opens ?? ''}`} dir="auto">
      <Pieces pieces={paragraph} />
    </p>
  ));
}

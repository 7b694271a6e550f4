import { useState, type ReactNode } from 'react';
import type { WallWord } from '../../shared/protocol/wall.ts';
import { Sign } from '../ink/sign.tsx';
import { numeral } from '../wall/wording.ts';
import { useAnswer } from './answer.ts';

export interface Found {
  generation: number;
  title: string;
  words: WallWord[];
}

/** Enough to show what an entry is like, and few enough to keep the font within reach. */
const NEWEST_SHOWN = 4;

function Definition({ word }: { word: WallWord }): ReactNode {
  return (
    <li>
      <Sign glyph={word.glyph} />
      <details>
        <summary>
          <b>{word.spelling}</b> <span className="gloss">[{word.ipa}]</span>
          <p>{word.definition}</p>
          <span className="label">its history</span>
        </summary>
        {word.lineage.map(({ generation, spelling, cause }, at) => (
          <p key={at} className="gloss">
            <i className="changed">{spelling}</i> in generation {numeral(generation)}: {cause}
          </p>
        ))}
      </details>
    </li>
  );
}

export function LookUp(): ReactNode {
  const [text, setText] = useState('');
  const { value, error } = useAnswer<Found>(`/api/words?${new URLSearchParams({ q: text })}`);
  const words = text.trim() ? value?.words : value?.words.slice(0, NEWEST_SHOWN);
  return (
    <section>
      <h2 className="rubric">
        <label htmlFor="word">Look up a word</label>
      </h2>
      <input
        id="word"
        type="search"
        value={text}
        maxLength={60}
        placeholder="In English or the language"
        autoCapitalize="off"
        spellCheck={false}
        onChange={(event) => setText(event.target.value)}
      />
      <p className="gloss" role="status">
        {error ?? (words?.length === 0 && 'The language has no such word yet.')}
      </p>
      <ul className="definitions">
        {words?.map((word) => (
          <Definition key={word.id} word={word} />
        ))}
      </ul>
    </section>
  );
}

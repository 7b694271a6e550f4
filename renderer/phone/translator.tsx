import { useState, type ReactNode } from 'react';
import type { Translation } from '../../shared/language/translation/translate.ts';
import type { Glyph } from '../../shared/script/glyph.ts';
import { Interlinear } from '../ink/interlinear.tsx';
import { useAnswer } from './answer.ts';

type Translated = Translation & { glyphs: Record<string, Glyph> };

export function Translator(): ReactNode {
  const [text, setText] = useState('');
  const [reverse, setReverse] = useState(false);
  const query = new URLSearchParams({ text, reverse: reverse ? '1' : '0' });
  const { value, error } = useAnswer<Translated>(text.trim() ? `/api/translate?${query}` : null);
  return (
    <section>
      <h2 className="rubric">
        <label htmlFor="sentence">Translate a sentence</label>
      </h2>
      <input
        id="sentence"
        value={text}
        maxLength={300}
        placeholder={reverse ? 'Words from the wall' : 'The bird sees the water.'}
        autoCapitalize="off"
        spellCheck={!reverse}
        onChange={(event) => setText(event.target.value)}
      />
      <nav>
        <button aria-pressed={!reverse} onClick={() => setReverse(false)}>
          From English
        </button>
        <button aria-pressed={reverse} onClick={() => setReverse(true)}>
          Into English
        </button>
      </nav>
      <div className="translation" role="status">
        {error && <p className="gloss">{error}</p>}
        {value && (
          <>
            <p className="result">{value.text}</p>
            <Interlinear
              columns={value.words.map((word) => ({
                ...word,
                glyph: value.glyphs[word.wordId],
              }))}
            />
            {value.respelt.map(({ was, now }) => (
              <p key={was + now}>
                <i>{was}</i> is now <i className="changed">{now}</i>.
              </p>
            ))}
            {value.rough && <p className="gloss">This is a rough reading, word by word.</p>}
            {value.unknown.length > 0 && (
              <p className="gloss">The language has no word for: {value.unknown.join(', ')}</p>
            )}
          </>
        )}
      </div>
    </section>
  );
}

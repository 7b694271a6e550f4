import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Strikable } from '../../../shared/protocol/desk.ts';
import type { ExhibitStatus } from '../../../shared/protocol/operator.ts';
import { GRID, PEN_WIDTH } from '../../../shared/script/grid.ts';
import { bridge, useFresh } from '../store.ts';
import { Action } from './action.tsx';
import { Part, Row } from './frame.tsx';

const WORDS_SHOWN = 6;

function Words({ words }: Pick<Strikable, 'words'>): ReactNode {
  const [query, setQuery] = useState('');
  const wanted = query.trim().toLowerCase();
  const found = words
    .filter(({ spelling, gloss }) => `${spelling} ${gloss.toLowerCase()}`.includes(wanted))
    .sort((a, b) => Number(b.spelling === wanted) - Number(a.spelling === wanted));
  return (
    <Part title="Strike a word">
      <input
        type="search"
        aria-label="Find a word"
        placeholder="Find a word or its meaning"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      {found.length === 0 && <p className="note">No word on the wall matches.</p>}
      <ul className="words">
        {found.slice(0, WORDS_SHOWN).map(({ id, spelling, gloss, glyph }) => (
          <li key={id}>
            <svg viewBox={`0 0 ${GRID} ${GRID}`} aria-hidden>
              <path d={glyph.join(' ')} strokeWidth={PEN_WIDTH} />
            </svg>
            <p>
              {spelling} <i className="note">{gloss}</i>
            </p>
            <Action look="quiet" label={`Strike ${spelling}`} command={{ type: 'strike-word', id }}>
              Strike
            </Action>
          </li>
        ))}
      </ul>
    </Part>
  );
}

function Turns({ turns }: Pick<Strikable, 'turns'>): ReactNode {
  // New turns push the list down, so it holds still while the pointer is aiming at one.
  const [held, setHeld] = useState<Strikable['turns'] | null>(null);
  return (
    <Part title="Strike something that was said">
      {turns.length === 0 && <p className="note">Nothing has been said yet.</p>}
      <div onPointerEnter={() => setHeld(turns)} onPointerLeave={() => setHeld(null)}>
        {(held ?? turns).map(({ id, speaker, text }) => (
          <Row key={id} title={speaker} note={text}>
            <Action
              look="quiet"
              disabled={!turns.some((turn) => turn.id === id)}
              command={{ type: 'strike-turn', id }}
            >
              Strike
            </Action>
          </Row>
        ))}
      </div>
    </Part>
  );
}

export function Striking({ words, turns }: ExhibitStatus['struck']): ReactNode {
  const wall = useFresh(bridge().strikable);
  const struck = [
    ...words.map((id) => ({ id, title: `The word ${id}` })),
    ...turns.map((id) => ({ id, title: id.replace(/^(\d+)\.(.+)/, 'Turn $2 of generation $1') })),
  ];
  return (
    <>
      {wall && <Words words={wall.words.filter(({ id }) => !words.includes(id))} />}
      {wall && <Turns turns={wall.turns.filter(({ id }) => !turns.includes(id))} />}
      {struck.length > 0 && (
        <Part title="Struck from the wall">
          {struck.map(({ id, title }) => (
            <Row key={id} title={title}>
              <Action command={{ type: 'restore', id }}>Restore</Action>
            </Row>
          ))}
        </Part>
      )}
    </>
  );
}

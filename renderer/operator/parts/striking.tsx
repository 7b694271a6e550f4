import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Strikable } from '../../../shared/protocol/desk.ts';
import type { ExhibitStatus } from '../../../shared/protocol/operator.ts';
import { GRID, PEN_WIDTH } from '../../../shared/script/grid.ts';
import { bridge, useFresh } from '../store.ts';
import { Action } from './action.tsx';
import { Part, Row } from './frame.tsx';

const WORDS_SHOWN = 6;

type Struck = ExhibitStatus['struck'];

interface ToggleProps {
  kind: 'word' | 'turn';
  id: string;
  name: string;
  struck: readonly string[];
}

/** What is struck keeps its place in the list, so that a second click undoes the first. */
function Toggle({ kind, id, name, struck }: ToggleProps): ReactNode {
  const [verb, type] = struck.includes(id)
    ? (['Restore', 'restore'] as const)
    : (['Strike', `strike-${kind}`] as const);
  return (
    <Action look="quiet" label={`${verb} ${name}`} command={{ type, id }}>
      {verb}
    </Action>
  );
}

/** A list that holds still while the pointer is aiming at it. */
function useHeld<T>(fresh: T): [T, { onPointerEnter: () => void; onPointerLeave: () => void }] {
  const [held, setHeld] = useState<T | null>(null);
  return [
    held ?? fresh,
    { onPointerEnter: () => setHeld(fresh), onPointerLeave: () => setHeld(null) },
  ];
}

/** An attendant's keyboard may lack the language's accents. */
const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function Words({
  words: fresh,
  struck,
}: Pick<Strikable, 'words'> & { struck: Struck['words'] }): ReactNode {
  const [query, setQuery] = useState('');
  const [words, holding] = useHeld(fresh);
  const wanted = bare(query.trim());
  const isExact = (spelling: string): number => Number(bare(spelling) === wanted);
  const found = words
    .filter(({ spelling, gloss }) => bare(`${spelling} ${gloss}`).includes(wanted))
    .sort((a, b) => isExact(b.spelling) - isExact(a.spelling));
  return (
    <Part title="Strike a word from the wall">
      <input
        type="search"
        aria-label="Find a word"
        placeholder="Find a word or its meaning. These are the newest."
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      {found.length === 0 && <p className="note">No word on the wall matches.</p>}
      <ul className="words" {...holding}>
        {found.slice(0, WORDS_SHOWN).map(({ id, spelling, gloss, glyph }) => (
          <li key={id} className={struck.includes(id) ? 'struck' : undefined}>
            <svg viewBox={`0 0 ${GRID} ${GRID}`} aria-hidden>
              <path d={glyph.join(' ')} strokeWidth={PEN_WIDTH} />
            </svg>
            <p>
              {spelling} <i className="note">{gloss}</i>
            </p>
            <Toggle kind="word" id={id} name={spelling} struck={struck} />
          </li>
        ))}
      </ul>
    </Part>
  );
}

function Turns({
  turns: fresh,
  struck,
}: Pick<Strikable, 'turns'> & { struck: Struck['turns'] }): ReactNode {
  const [turns, holding] = useHeld(fresh);
  return (
    <Part title="Strike a remark from the wall">
      {turns.length === 0 && (
        <p className="note">Nothing has been said in this conversation yet.</p>
      )}
      <div {...holding}>
        {turns.map(({ id, speaker, text }) => (
          <Row
            key={id}
            title={speaker}
            note={<span className={struck.includes(id) ? 'remark struck' : 'remark'}>{text}</span>}
          >
            <Toggle kind="turn" id={id} name={`${speaker}’s remark`} struck={struck} />
          </Row>
        ))}
      </div>
    </Part>
  );
}

export function Striking(struck: Struck): ReactNode {
  const wall = useFresh(bridge().strikable);
  if (!wall) return null;
  const everything = [
    ...struck.words.map((id) => {
      const word = wall.words.find((one) => one.id === id);
      return {
        id,
        title: word ? `${word.spelling}, “${word.gloss}”` : 'A word that has since been retired',
      };
    }),
    ...struck.turns.map((id) => ({ id, title: `A remark in generation ${parseInt(id, 10)}` })),
  ];
  return (
    <>
      <Words words={wall.words} struck={struck.words} />
      <Turns turns={wall.turns} struck={struck.turns} />
      {everything.length > 0 && (
        <Part title="Everything struck in this run">
          {everything.map(({ id, title }) => (
            <Row key={id} title={title}>
              <Action look="quiet" command={{ type: 'restore', id }}>
                Restore
              </Action>
            </Row>
          ))}
        </Part>
      )}
    </>
  );
}

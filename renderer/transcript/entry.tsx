import { memo, type ReactNode } from 'react';
import { BUILT_IN } from '../../shared/protocol/cast.ts';
import type { Entry } from '../../shared/protocol/wall.ts';
import type { Decision } from '../wall/view.ts';
import { counted } from '../wall/wording.ts';
import { Brief } from './brief.tsx';
import { Example, Redrawn } from './example.tsx';
import { Pieces, Speech } from './speech.tsx';

function Ruling({ change, statement }: Decision): ReactNode {
  const { applied, reason, examples, effects } = change;
  const more = effects.filter(({ kind }) => kind === 'form').length - examples.length;
  const redrawn = effects.flatMap(({ kind, wordId }) => (kind === 'glyph' ? wordId : []));
  return (
    <div className={applied ? 'ruling' : 'ruling refused'}>
      <p className="divider">{applied ? 'It is decided that' : 'Set aside'}</p>
      <h2>
        <Pieces pieces={statement} />
      </h2>
      {applied && examples.map((example, at) => <Example key={at} {...example} />)}
      {more > 0 && <p className="running direction">and {counted(more, 'more word')}</p>}
      {redrawn.length > 1 && <Redrawn wordIds={redrawn} />}
      {reason && <p className="running direction">{reason}</p>}
    </div>
  );
}

function contentOf(entry: Entry): ReactNode {
  switch (entry.kind) {
    case 'topic':
    case 'redrawing':
    case 'reading':
      return <Brief matter={entry} />;
    case 'decision':
      return <Ruling {...entry} />;
    case 'turn': {
      const { speaker, role, mood, model } = entry.speaker;
      return (
        <>
          <p className="margin">
            <strong>{speaker}</strong>
            <i>
              {mood} {role}
            </i>
            <span>{model === BUILT_IN ? 'built-in, rule-based' : model}</span>
          </p>
          <div className="speech">
            <Speech pieces={entry.pieces} />
          </div>
        </>
      );
    }
  }
}

export const EntryView = memo(function EntryView({ entry }: { entry: Entry }): ReactNode {
  return (
    <article className="entry" data-entry={entry.kind}>
      {contentOf(entry)}
    </article>
  );
});

import { memo, type ReactNode } from 'react';
import { BUILT_IN } from '../../shared/protocol/cast.ts';
import type { Entry } from '../../shared/protocol/wall.ts';
import type { Decision } from '../wall/view.ts';
import { counted, LAYER_NAMES } from '../wall/wording.ts';
import { Example, Redrawn } from './example.tsx';
import { Pieces, Speech } from './speech.tsx';

/** Set like a stage direction in a play. The question itself heads the screen. */
function Direction({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <>
      <p className="margin rubric">{label}</p>
      <p className="running direction">{children}</p>
    </>
  );
}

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
      return <Direction label={LAYER_NAMES[entry.layer]}>{entry.topic.reason}</Direction>;
    case 'redrawing':
      return (
        <Direction label="Redrawing">
          The draughtsman takes up the sign for ‘{entry.word.gloss}’, and the critic looks on.
        </Direction>
      );
    case 'reading':
      return (
        <Direction label="Test">
          A reader is handed a sentence with no translation: <q>{entry.text}</q>
        </Direction>
      );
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
            <span>{model === BUILT_IN ? 'built-in agent' : model}</span>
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
  const topicLayer = entry.kind === 'topic' ? entry.layer : undefined;
  const layer = entry.kind === 'decision' ? entry.change.layer : topicLayer;
  return (
    <article className="entry" data-entry={entry.kind} data-layer={layer}>
      {contentOf(entry)}
    </article>
  );
});

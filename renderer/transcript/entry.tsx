import { memo, type ReactNode } from 'react';
import type { ChangeRecord } from '../../shared/language/change.ts';
import { BUILT_IN } from '../../shared/protocol/cast.ts';
import type { Entry } from '../../shared/protocol/wall.ts';
import { Shift } from '../ink/shift.tsx';
import { counted } from '../wall/wording.ts';
import { Speech } from './speech.tsx';

function Heading(props: { label: string; reason: string; children: ReactNode }): ReactNode {
  return (
    <>
      <p className="margin rubric">{props.label}</p>
      <div>
        <h2 className="question">{props.children}</h2>
        <p className="running reason">{props.reason}</p>
      </div>
    </>
  );
}

function Ruling({ change }: { change: ChangeRecord }): ReactNode {
  const { applied, summary, reason, examples, effects } = change;
  const more = effects.filter(({ kind }) => kind === 'form').length - examples.length;
  return (
    <>
      <p className="margin rubric">{applied ? 'Decided' : 'Set aside'}</p>
      <div className={applied ? 'ruling' : 'ruling refused'}>
        <h2>{summary}</h2>
        {reason && <p className="running reason">{reason}</p>}
        {applied &&
          examples.map((example, at) => (
            <p key={at} className="example">
              <Shift {...example} /> <small>{example.english}</small>
            </p>
          ))}
        {more > 0 && <p className="running reason">and {counted(more, 'more word')}</p>}
      </div>
    </>
  );
}

function contentOf(entry: Entry): ReactNode {
  switch (entry.kind) {
    case 'topic':
      return (
        <Heading label="Question" reason={entry.topic.reason}>
          {entry.topic.question}
        </Heading>
      );
    case 'redrawing':
      return (
        <Heading label="Redrawing" reason="A draughtsman draws, and a critic answers.">
          A new sign for <i>{entry.word.spelling}</i>, ‘{entry.word.gloss}’
        </Heading>
      );
    case 'reading':
      return (
        <Heading label="The test" reason="Can the language still be understood?">
          <i>{entry.text}</i>
        </Heading>
      );
    case 'decision':
      return <Ruling change={entry.change} />;
    case 'turn': {
      const { speaker, role, model } = entry.speaker;
      return (
        <>
          <p className="margin">
            <strong>{speaker}</strong>
            <i>{role}</i>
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

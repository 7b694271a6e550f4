import { useState, type ReactNode } from 'react';
import type { Matter } from '../../shared/protocol/wall.ts';
import { Interlinear } from '../ink/interlinear.tsx';
import { useView } from '../wall/store.ts';

const MAX_WORDS = 4;

/** The words at issue, as they stood when the question was put. */
function AtIssue({ wordIds }: { wordIds: readonly string[] }): ReactNode {
  const living = useView((view) => view.words);
  const [columns] = useState(() =>
    wordIds
      .flatMap((id) => living.get(id) ?? [])
      .slice(0, MAX_WORDS)
      .map(({ glyph, spelling, gloss }) => ({ glyph, text: spelling, gloss, lit: true })),
  );
  return <Interlinear columns={columns} />;
}

function Direction({ children }: { children: ReactNode }): ReactNode {
  return <p className="running direction">{children}</p>;
}

/** Opens the page under a question, like the stage direction that opens a scene. */
export function Brief({ matter }: { matter: Matter }): ReactNode {
  switch (matter.kind) {
    case 'topic':
      return (
        <div className="brief">
          <AtIssue wordIds={matter.topic.wordIds} />
          <Direction>{matter.topic.reason}</Direction>
        </div>
      );
    case 'redrawing':
      return (
        <div className="brief">
          <AtIssue wordIds={[matter.word.id]} />
          <Direction>One agent draws and another criticises, until both are content.</Direction>
        </div>
      );
    case 'reading':
      return (
        <div className="brief">
          <Direction>
            An agent who took no part in the argument is given the rules, a dictionary, and this
            sentence with no translation.
          </Direction>
          <p className="handed">{matter.text}</p>
        </div>
      );
  }
}

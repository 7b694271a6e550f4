import type { ReactNode } from 'react';
import type { Health } from '../../../shared/language/health.ts';
import type { DeskView } from '../../../shared/protocol/desk.ts';
import { describeCount, plural } from '../../../shared/protocol/quantities.ts';
import { Heading, Part } from '../parts/frame.tsx';
import { Plot } from '../parts/plot.tsx';
import { Striking } from '../parts/striking.tsx';
import { percent } from '../wording.ts';

const MEASURES: [keyof Health, string, (value: number) => string, span: number][] = [
  ['words', 'Living words', describeCount, 20],
  ['sounds', 'Different sounds', describeCount, 8],
  ['meanLength', 'Sounds in a word', (value) => value.toFixed(1), 1],
  ['distinctShare', 'Words unlike any other', percent, 0.1],
  ['changedShare', 'First words changed', percent, 0.2],
  ['drift', 'Distance from the start', percent, 0.2],
];

export function LanguageSection({ status: { health, score, struck } }: DeskView): ReactNode {
  return (
    <>
      <Heading title="The language">
        {score.asked > 0
          ? `The agents have understood ${describeCount(score.right)} of ${plural(score.asked, 'test sentence')}. `
          : 'The first generation is under way. '}
        The language keeps itself healthy, and needs no tending.
      </Heading>
      <Part title={`Health over ${plural(health.at(-1)?.generation ?? 0, 'generation')}`}>
        <div className="plots">
          {MEASURES.map(([measure, title, describe, span]) => (
            <Plot
              key={measure}
              {...{ title, describe, span }}
              points={health.map((point) => ({
                generation: point.generation,
                value: point[measure],
              }))}
            />
          ))}
        </div>
      </Part>
      <Striking {...struck} />
    </>
  );
}

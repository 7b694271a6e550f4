import type { ChangeRecord } from '../../../shared/language/change.ts';
import type { Generation, Reading, Redrawing, Turn } from '../../../shared/language/generation.ts';
import type { Language } from '../../../shared/language/language.ts';
import { type Layer, LAYERS } from '../../../shared/language/layers.ts';
import { spell } from '../../../shared/language/sounds/spelling.ts';
import { specify } from '../../../shared/language/specification.ts';
import { byId } from '../../../shared/language/words/lexicon.ts';
import type { Redactor } from './redactor.ts';

const TITLES: Record<Layer, string> = {
  phonetics: 'Phonetics',
  grammar: 'Grammar',
  dictionary: 'Dictionary',
  logography: 'Logography',
};

/** Keeps emphasis, lists and tables, and turns tags, links and images into the text they are. */
export function inert(markdown: string): string {
  return markdown
    .replace(/(?![\n\t])\p{Cc}/gu, '')
    .replace(/\\[^]|<|(?<=\])[(:]|:(?=\/\/)/g, (found) =>
      found.length > 1 ? found : `\\${found}`,
    );
}

export function specificationOf(language: Language, layer: Layer, redactor: Redactor): string {
  const text = redactor.text(specify(language, layer), language);
  return inert(`# ${TITLES[layer]} at generation ${language.generation}\n\n${text.trimEnd()}\n`);
}

/** Everything said and decided in one generation. */
export function transcriptOf(
  generation: Generation,
  inherited: Language,
  redactor: Redactor,
): string {
  const { language, topics, transcripts, changes, redrawings, reading } = generation;

  // Quoted, so that a model's own headings and open code fences end with its turn.
  const spoken = (turn: Turn | undefined): string[] =>
    turn && redactor.shows(turn.id)
      ? [
          `**${turn.speaker}**, ${turn.role} (${turn.model}, ${turn.mood})`,
          turn.text.trim().replace(/^/gm, '> '),
        ]
      : [];

  const decided = ({ summary, applied, reason, examples }: ChangeRecord): string =>
    [
      `- **${applied ? 'Adopted' : 'Refused'}:** ${summary}. ${reason ?? ''}`.trimEnd(),
      ...examples.map(({ before, after, english }) => {
        const forms = [before, after].filter(Boolean).map((form) => `\`${form}\``);
        return `  - ${forms.join(' → ')} (${english})`;
      }),
    ].join('\n');

  const redrawn = ({ wordId, drafts }: Redrawing): string[] => {
    const word = byId(language.words).get(wordId) ?? byId(inherited.words).get(wordId);
    if (!word || !redactor.shows(wordId)) return [];
    return [
      `#### Redrawing \`${spell(word.form)}\` (${word.glosses[0]})`,
      ...drafts.flatMap(({ note, refusal, critique }) => [
        ...spoken(note),
        ...(refusal ? [`Refused: ${refusal}`] : []),
        ...spoken(critique),
      ]),
    ];
  };

  const tested = ({ text, choices, answer, chosen, turn }: Reading): string[] => [
    '### The test of understanding',
    `\`${text}\``,
    choices
      .map((choice, at) => {
        const marks = `${at === answer ? ' (the meaning)' : ''}${at === chosen ? ' (chosen)' : ''}`;
        return `${at + 1}. ${choice}${marks}`;
      })
      .join('\n'),
    ...spoken(turn),
  ];

  const isAboutStruckWord = ({ effects }: ChangeRecord): boolean =>
    effects.length > 0 && effects.every(({ wordId }) => !redactor.shows(wordId));

  const blocks = [
    `## Generation ${language.generation}`,
    ...LAYERS.flatMap((layer) => [
      `### ${TITLES[layer]}`,
      topics[layer]?.question ?? '',
      ...transcripts[layer].flatMap(spoken),
      ...(layer === 'logography' ? redrawings.flatMap(redrawn) : []),
      changes
        .filter((change) => change.layer === layer && !isAboutStruckWord(change))
        .map(decided)
        .join('\n'),
    ]),
    ...(reading ? tested(reading) : []),
  ];
  return blocks
    .filter(Boolean)
    .map((block) => `${inert(redactor.text(block, language, inherited))}\n`)
    .join('\n');
}

import { type Inflection, isAffix } from '../morphology/morphology.ts';
import { spell } from '../sounds/spelling.ts';
import { wordFor } from '../translation/fable.ts';
import { particleText, processText } from './changes/edit.ts';
import {
  CASES,
  FACTS,
  type Feature,
  FEATURES,
  featuresIn,
  hostOf,
  labelsOf,
  namesOf,
  PERSONS,
} from './features.ts';
import { markerCount, type Particle, particlesOf } from './grammar.ts';
import { specimenFor } from './illustrate.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import { isGap } from './meaning.ts';
import { markWord, sentenceOf } from './render.ts';
import { sampleOf } from './samples.ts';

/** The first cell of each row is its heading. Cells are plain text. */
interface Paradigm {
  title: string;
  columns: readonly string[];
  rows: readonly (readonly string[])[];
}

/** `cite` sets a form of the language apart from the English around it. */
type Cite = (text: string) => string;

function describeParticle(speech: Speech, particle: Particle, cite: Cite): string {
  const { feature, place, sparing } = particle;
  const where =
    place === 'start' || place === 'end'
      ? `at the ${place} of the sentence`
      : `${place} the ${feature === 'genitive' ? 'owner' : hostOf(feature)}`;
  const lexicon = lexiconOf(speech.words);
  const pronouns = ['i', 'you'].map((meaning) => cite(lexicon.spelling(lexicon.idOf(meaning))));
  const exception =
    feature === 'predicate'
      ? `, unless the subject is a bare ${pronouns.join(' or ')}`
      : ', if it is more than one word';
  return `${cite(particleText(speech, particle))} ${where}${sparing ? exception : ''}`;
}

function describeInflection({ process }: Inflection, cite: Cite): string {
  if (process.kind === 'ablaut') return `the last vowel becomes ${cite(spell([process.vowel]))}`;
  if (!isAffix(process)) return 'the first syllable is doubled';
  const dashed = (text: string): string =>
    cite(process.kind === 'suffix' ? `-${text}` : `${text}-`);
  const alternations = Object.entries(process.alternations).map(
    ([edge, junction]) =>
      `with ${process.kind === 'suffix' ? 'final' : 'initial'} ${cite(spell([edge]))} it makes ${dashed(spell(junction))}`,
  );
  return `${process.kind} ${cite(processText(process))}${alternations.length > 0 ? ` (${alternations.join('; ')})` : ''}`;
}

function exampleOf(speech: Speech, features: readonly Feature[], cite: Cite): string {
  const [feature = 'plural', second] = features;
  if (second) {
    const id = specimenFor(speech, feature);
    const root = cite(lexiconOf(speech.words).spelling(id));
    return `${cite(markWord(speech, id, features))}, from ${root}`;
  }
  const { meaning, english } = sampleOf(speech, feature);
  return `${cite(sentenceOf(speech, meaning).slice(0, -1))} “${english}”`;
}

/** Each thing that the grammar marks: its label, what it is, how it is marked, and an example. */
export function markerRows(speech: Speech, cite: Cite): string[][] {
  const { inflections } = speech.grammar.morphology;
  const fused = inflections
    .filter(({ features }) => features.length > 1)
    .map(({ features }) => featuresIn(features));
  return [...FEATURES.map((feature) => [feature]), ...fused].flatMap((features) => {
    const markers = [
      ...inflections
        .filter((each) => each.features.join() === features.join())
        .map((each) => describeInflection(each, cite)),
      ...(features.length > 1
        ? []
        : features.flatMap((each) => particlesOf(speech.grammar, each))
      ).map((each) => describeParticle(speech, each, cite)),
    ];
    if (markers.length === 0) return [];
    return [
      [
        labelsOf(features),
        namesOf(features),
        markers.join(', together with '),
        exampleOf(speech, features, cite),
      ],
    ];
  });
}

function declension(speech: Speech, id: string): Omit<Paradigm, 'title'> {
  const row = (name: string, features: Feature[]): string[] => [
    name,
    markWord(speech, id, features),
    markWord(speech, id, ['plural', ...features]),
  ];
  return {
    columns: ['', 'one', 'many'],
    rows: [
      row('the subject', []),
      ...CASES.filter((role) => role !== 'ergative' || markerCount(speech.grammar, role) > 0).map(
        (role) => row(FACTS[role].name, [role]),
      ),
    ],
  };
}

function conjugation(speech: Speech, id: string): Omit<Paradigm, 'title'> {
  const agrees = speech.grammar.morphology.inflections.some(({ features }) =>
    PERSONS.some((person) => features.includes(person)),
  );
  const row = (name: string, features: Feature[]): string[] => [
    name,
    ...([[], ['past'], ['future']] as const).map((tense) =>
      markWord(speech, id, [...features, ...tense]),
    ),
  ];
  return {
    columns: ['', 'present', 'past', 'future'],
    rows: [
      ...(agrees
        ? PERSONS.map((person) => row(FACTS[person].name, [person]))
        : [row('a statement', [])]),
      ...(['negative', 'question', 'desiderative', 'potential'] as const).map((feature) =>
        row(FACTS[feature].name, [feature]),
      ),
    ],
  };
}

/** The grammar tables of the book: the markers, two nouns and two verbs. */
export function paradigms(speech: Speech): Paradigm[] {
  const lexicon = lexiconOf(speech.words);
  const tables = (feature: Feature, second: string, table: typeof declension): Paradigm[] =>
    [...new Set([specimenFor(speech, feature), wordFor(lexicon, second)])]
      .filter((id) => !isGap(id))
      .map((id) => ({
        title: `The ${hostOf(feature)} ${lexicon.spelling(id)}, “${lexicon.gloss(id)}”`,
        ...table(speech, id),
      }));
  return [
    {
      title: 'The markers',
      columns: ['Gloss', 'Marks', 'How', 'Example'],
      rows: markerRows(speech, String),
    },
    ...tables('plural', 'moon', declension),
    ...tables('past', 'love', conjugation),
  ];
}

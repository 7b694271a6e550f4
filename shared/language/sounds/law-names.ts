import { listOf } from '../prose.ts';
import type { Form } from '../word.ts';
import { has, isVowel } from './features.ts';
import type { Law } from './law.ts';
import type { Phonology } from './phonology.ts';
import type { Environment, Lexeme, Rule, Sequence } from './rule-syntax.ts';
import { spell } from './spelling.ts';

const CLASSES: readonly (readonly [string, (sound: string) => boolean])[] = [
  ['vowel', isVowel],
  ['consonant', (sound) => !isVowel(sound)],
  ['front vowel', (sound) => has(sound, { backness: 'front' })],
  ['rounded vowel', (sound) => has(sound, { rounded: true })],
  ['stop', (sound) => has(sound, { manner: 'stop' })],
  ['fricative', (sound) => has(sound, { manner: 'fricative' })],
  ['nasal', (sound) => has(sound, { manner: 'nasal' })],
  ['lip sound', (sound) => has(sound, { place: 'labial' })],
  ['voiceless sound', (sound) => has(sound, { voiced: false })],
  ['voiced consonant', (sound) => has(sound, { voiced: true })],
];

const [VOWEL, CONSONANT, EDGE] = ['a vowel', 'a consonant', 'the edge of a word'];
const MAX_LISTED = 6;

/** Every run of sounds that a sequence stands for, in the order in which categories map. */
function expand(sequence: Sequence): Form[] {
  return sequence.reduce<Form[]>(
    (heads, lexeme) => {
      const tails = alternativesOf(lexeme);
      return heads.flatMap((head) => tails.map((tail) => [...head, ...tail])).slice(0, 64);
    },
    [[]],
  );
}

function alternativesOf(lexeme: Lexeme): Form[] {
  if (lexeme.kind === 'grapheme') return [[lexeme.text]];
  return lexeme.kind === 'optional' ? [[], ...expand(lexeme.body)] : lexeme.members.flatMap(expand);
}

const written = (form: Form): string => (form[0] === '#' ? EDGE : spell(form) || 'nothing');

function nameLexeme(lexeme: Lexeme, inventory: readonly string[]): string {
  if (lexeme.kind === 'optional') return `perhaps ${nameSequence(lexeme.body, inventory)}`;
  const members = alternativesOf(lexeme);
  const texts = new Set(members.map((member) => member.join(' ')));
  const natural = CLASSES.find(([, belongs], rank) => {
    const all = inventory.filter(belongs);
    const worthNaming = all.length > (rank < 2 ? 1 : 3);
    return worthNaming && all.length === texts.size && all.every((sound) => texts.has(sound));
  });
  return natural ? `a ${natural[0]}` : listOf(members.map(written), 'or');
}

function nameSequence(sequence: Sequence, inventory: readonly string[]): string {
  const runs = expand(sequence);
  if (sequence.length > 1 && runs.length <= 3 && !runs.flat().includes('#')) {
    return listOf(runs.map(written), 'or');
  }
  return sequence.map((lexeme) => nameLexeme(lexeme, inventory)).join(' plus ');
}

const isEdge = (lexeme: Lexeme | undefined): boolean =>
  lexeme?.kind === 'grapheme' && lexeme.text === '#';

/** Contexts that a linguist would name by the syllable, not sound by sound. */
function bySyllable(before: string, after: string): string | null {
  const gap = `${CONSONANT} plus perhaps ${CONSONANT}`;
  const earlier = before.endsWith(` plus ${gap}`) ? before.slice(0, -gap.length - 6) : null;
  const later = after.startsWith(`${gap} plus `) ? after.slice(gap.length + 6) : null;
  if (before === `${EDGE} plus perhaps ${CONSONANT} plus perhaps ${CONSONANT}`) {
    if (after === '') return 'in the first syllable';
    return after === EDGE
      ? 'at the end of a one-syllable word'
      : `in the first syllable before ${after}`;
  }
  if (earlier === VOWEL && after === '') return 'in unstressed syllables';
  if (earlier === VOWEL && after === EDGE) return 'at the end of a longer word';
  if (earlier && after === EDGE) return `at the end of a word after a syllable with ${earlier}`;
  if (earlier && after === '') return `after a syllable with ${earlier}`;
  if (later && before === '')
    return later === VOWEL ? 'before another syllable' : `before a syllable with ${later}`;
  if (later && before === EDGE)
    return `at the start of a ${later === VOWEL ? 'longer word' : `word before a syllable with ${later}`}`;
  return null;
}

function nameEnvironment({ before, after }: Environment, inventory: readonly string[]): string {
  const name = (sequence: Sequence): string => nameSequence(sequence, inventory);
  const syllabic = bySyllable(name(before), name(after));
  if (syllabic) return syllabic;
  const [initial, final] = [isEdge(before[0]), isEdge(after.at(-1))];
  const [left, right] = [
    name(before.slice(Number(initial))),
    name(final ? after.slice(0, -1) : after),
  ];
  const [from, to] = [
    initial ? `an opening ${left.replace(/^a /, '')}` : left,
    final ? `a final ${right.replace(/^a /, '')}` : right,
  ];
  if (left && right)
    return from === VOWEL && to === VOWEL ? 'between vowels' : `between ${from} and ${to}`;
  const edges = [initial && !left ? ['the start'] : [], final && !right ? ['the end'] : []].flat();
  return [
    edges.length > 0 ? `at ${listOf(edges)} of a word` : '',
    left && `after ${from}`,
    right && `before ${to}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function nameChange({ target, replacement }: Rule, inventory: readonly string[]): string {
  const [from, to] = [expand(target), expand(replacement)];
  const name = (sequence: Sequence): string => nameSequence(sequence, inventory);
  if (target.length === 0) return `${name(replacement)} is added`;
  const listed = from.length <= MAX_LISTED && name(target) !== VOWEL;
  const several = listed && from.length > 1;
  const subject = listed ? listOf(from.map(written)) : name(target);
  if (replacement.length === 0) return `${subject} ${several ? 'are' : 'is'} lost`;
  const result = listed && to.length <= from.length ? listOf(to.map(written)) : name(replacement);
  return `${subject} ${several ? 'become' : 'becomes'} ${result}`;
}

/** A law in plain words: "k becomes ch before i". */
export function nameLaw(law: Law, { consonants, vowels }: Phonology): string {
  const inventory = [...consonants, ...vowels];
  const places = (environments: readonly Environment[]): string =>
    listOf(environments.map((each) => nameEnvironment(each, inventory)).filter(Boolean), 'or');
  return law
    .map((rule) => {
      const [where, unless] = [places(rule.environments), places(rule.exceptions)];
      const change =
        `${nameChange(rule, inventory)} ${where || (unless ? '' : 'everywhere')}`.trim();
      return unless ? `${change}, except ${unless}` : change;
    })
    .join(', and then ');
}

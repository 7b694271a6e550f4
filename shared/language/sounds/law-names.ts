import { listOf } from '../prose.ts';
import type { Form } from '../word.ts';
import { has, isVowel } from './features.ts';
import type { Law } from './law.ts';
import type { Phonology } from './phonology.ts';
import { type Environment, expand, type Lexeme, type Rule, type Sequence } from './rule-syntax.ts';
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

/** The names of the parts of an environment, by the signs that stand for them in `PLACES`. */
const SIGNS: Readonly<Record<string, string>> = {
  V: VOWEL,
  C: CONSONANT,
  '(C)': `perhaps ${CONSONANT}`,
  '#': EDGE,
  _: '_',
};

/** Places as a linguist would name them. X and Y stand for any sounds. The first to fit is used. */
const PLACES = Object.entries({
  '# (C) (C) _': 'in the first syllable',
  '# (C) (C) _ C V': 'in an open first syllable',
  '# (C) (C) _ C C': 'in a closed first syllable',
  '# (C) (C) _ X': 'in the first syllable before X',
  '# (C) (C) V _ V': 'after a short stressed vowel',
  '# (C) (C) X _ V': 'after a stressed X',
  '# C _ #': 'at the end of a one-syllable word',
  '# C V C _ #': 'after the last consonant of a one-syllable word',
  '# C _ C': 'between two opening consonants',
  '# C _ C V': 'in an open first syllable',
  '# _ C V C (C) V': 'at the start of a long word',
  '# X _ Y V C': 'in the first syllable of a longer word, between X and Y',
  '# X _ Y V': 'between an opening X and Y',
  '# _ X Y': 'at the start of a word before X with Y',
  'V C (C) _': 'in unstressed syllables',
  'V C (C) _ #': 'at the end of a longer word',
  'V C (C) _ C (C) V': 'in middle syllables',
  'V C (C) V _ V': 'after an unstressed vowel',
  'V C (C) V _ #': 'at the end of a longer word',
  'X C (C) _': 'after a syllable with X',
  '_ C (C) V': 'before another syllable',
  '_ C (C) X': 'before a syllable with X',
  'V C V X _ #': 'at the end of a long word after X',
  'V X _ #': 'at the end of a longer word after X',
  'V X _ Y V': 'inside a word between X and Y',
  'V X Y _ #': 'at the end of a word after X and Y',
  'V _ V': 'between vowels',
  'V _ V X': 'between vowels when X follows',
  'V _ #': 'after a vowel at the end of a word',
  'C _ #': 'at the end of a word after a consonant',
  'C _ C': 'between consonants',
  'C _ C #': 'before a final consonant',
  'C _ C X': 'before a syllable with X',
  'C C _ #': 'after two final consonants',
  'X C _ #': 'at the end of a word, after X and a consonant',
  '_ C C': 'before two consonants',
  '_ V X': 'when X follows the next vowel',
  'X V _': 'one vowel after an earlier X',
  'X V _ V': 'between vowels after an earlier X',
}).map(([signs, name]) => ({ signs: signs.split(' '), name }));

const written = (form: Form): string => (form[0] === '#' ? EDGE : spell(form) || 'nothing');

function nameLexeme(lexeme: Lexeme, inventory: readonly string[]): string {
  if (lexeme.kind === 'optional') return `perhaps ${nameSequence(lexeme.body, inventory)}`;
  const members = expand([lexeme]);
  const texts = new Set(members.map((member) => member.join(' ')));
  const natural = CLASSES.find(([, belongs], rank) => {
    // A short list is plainer than the name of its class.
    if (texts.size <= (rank < 2 ? 1 : 3)) return false;
    const all = inventory.filter(belongs);
    return all.length === texts.size && all.every((sound) => texts.has(sound));
  });
  return natural ? `a ${natural[0]}` : listOf(members.map(written), 'or');
}

function nameSequence(sequence: Sequence, inventory: readonly string[]): string {
  const runs = sequence.length > 1 ? expand(sequence) : [];
  if (runs.length > 0 && runs.length <= 3 && !runs.flat().includes('#')) {
    return listOf(runs.map(written), 'or');
  }
  return sequence.map((lexeme) => nameLexeme(lexeme, inventory)).join(' followed by ');
}

function knownPlace(parts: readonly string[]): string | undefined {
  const isSound = (part = ''): boolean => ![EDGE, '_'].includes(part) && !/^perhaps/.test(part);
  const place = PLACES.find(
    ({ signs }) =>
      signs.length === parts.length &&
      signs.every((sign, at) => (sign in SIGNS ? SIGNS[sign] === parts[at] : isSound(parts[at]))),
  );
  return place?.name
    .replace(/[XY]/g, (sign) => parts[place.signs.indexOf(sign)] ?? '')
    .replace(/(stressed|earlier) a (?!or )(?=\w\w)/, '$1 ');
}

const isEdge = (lexeme: Lexeme | undefined): boolean =>
  lexeme?.kind === 'grapheme' && lexeme.text === '#';

function nameEnvironment({ before, after }: Environment, inventory: readonly string[]): string {
  const each = (sequence: Sequence): string[] =>
    sequence.map((lexeme) => nameLexeme(lexeme, inventory));
  const known = knownPlace([...each(before), '_', ...each(after)]);
  if (known) return known;
  const [initial, final] = [isEdge(before[0]), isEdge(after.at(-1))];
  const left = nameSequence(before.slice(Number(initial)), inventory);
  const right = nameSequence(final ? after.slice(0, -1) : after, inventory);
  const bare = (name: string): string => name.replace(/^a (?!or )/, '');
  const from = initial ? `an opening ${bare(left)}` : left;
  const to = final ? `a final ${bare(right)}` : right;
  if (left && right) return `between ${from} and ${to}`;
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
  const listed = from.length <= MAX_LISTED && (name(target) !== VOWEL || to.length > 1);
  const several = listed && from.length > 1;
  const subject = listed ? listOf(from.map(written)) : name(target);
  if (replacement.length === 0) return `${subject} ${several ? 'are' : 'is'} lost`;
  const result = listed && to.length <= from.length ? listOf(to.map(written)) : name(replacement);
  return `${subject} ${several ? 'become' : 'becomes'} ${result}`;
}

/** Leaves out what goes without saying, such as a vowel beside a sound that is never in a cluster. */
function plainly(place: string, { target }: Rule, { onsets, codas }: Phonology): string {
  const runs = expand(target).map((run) => run.join(' '));
  // What is added after a consonant makes a longer word of any word.
  if (target.length === 0) return place.replace('a longer word after', 'a word after');
  if (runs.some((run) => run.split(' ').some(isVowel))) return place;
  const leads = runs.some((run) => onsets.some((onset) => onset.startsWith(`${run} `)));
  const trails = runs.some((run) => codas.some((coda) => coda.endsWith(` ${run}`)));
  if (place === 'at the start of a word before a vowel' && !leads) return 'at the start of a word';
  if (place === 'after a vowel at the end of a word' && !trails) return 'at the end of a word';
  return place;
}

/** A law in plain words: "k becomes ch before i". */
export function nameLaw(law: Law, phonology: Phonology): string {
  const inventory = [...phonology.consonants, ...phonology.vowels];
  return law
    .map((rule) => {
      const places = (environments: readonly Environment[]): string => {
        const names = environments.map((each) => nameEnvironment(each, inventory));
        return listOf(
          names.filter(Boolean).map((name) => plainly(name, rule, phonology)),
          'or',
        );
      };
      const [where, unless] = [places(rule.environments), places(rule.exceptions)];
      const change = `${nameChange(rule, inventory)} ${where || (unless ? '' : 'everywhere')}`;
      return unless ? `${change.trim()}, except ${unless}` : change;
    })
    .join(', and then ');
}

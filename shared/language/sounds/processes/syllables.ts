import { type Process, STRESSED, STRESSED_OPEN, UNSTRESSED } from './process.ts';

const HELD = `${STRESSED_OPEN} | ${STRESSED} L | ${STRESSED} N | # C _ # | C _ C #`;

/** Vowels that split, fuse, come and go, and so change the shape of a word. */
export const SYLLABLE_CHANGES: readonly Process[] = [
  {
    name: 'breaking',
    motive: 'a vowel that is held begins to wander',
    precedent: 'Italian did the like when it made piede and nuovo of Latin pedem and novum',
    laws: [
      `e>i e, o>u o | e>i a, o>u a | e>e i, o>o u | i>a i, u>a u | i>e i, u>o u | e>e a | o>a u / ${HELD}`,
      'e>e a | e>i a, o>u a | e>i o / C _ C a | C _ r',
      'a>a i, o>o i, e>e i | a>a e / C _ C i | C _ J',
    ],
  },
  {
    name: 'lengthening',
    motive: 'the voice likes to dwell where the stress falls',
    precedent: 'German and English both did the like in the Middle Ages',
    laws: [`a>a a, e>e e, i>i i, o>o o, u>u u / ${HELD}`],
  },
  {
    name: 'smoothing',
    motive: 'two vowels in one breath settle into one',
    precedent: 'Spanish did the like when it made oro of Latin aurum',
    laws: [
      `a i>e, a u>o | e i>i, o u>u | i e>i, u o>u | i a>e, u a>o | o i>e | a e>e | e a>a | i o>o | a i>a | e u>u / _ | _ # | ${UNSTRESSED} | _ N`,
      'a i>e e, a u>o o | e i>e e, o u>o o | o i>y | e u>ø | a i>æ / _',
    ],
  },
  {
    name: 'a diphthong shift',
    motive: 'the two halves of a vowel drift, each at its own pace',
    precedent: 'Australian English has done the like to day and die',
    laws: [
      'a i>a e | a e>a i | a i>e i, a u>o u | e i>a i, o u>a u | e i>o i | i e>i a, u o>u a | i a>i e, u a>u o | e a>i a | e u>i o / _',
      'e e>i e, o o>u o | i i>e i, u u>o u | i i>a i, u u>a u | e e>e i, o o>o u | a a>a u / _',
    ],
  },
  {
    name: 'shortening',
    motive: 'a long vowel is a luxury in quick speech',
    precedent: 'English says kept beside keep for the same reason',
    laws: [`a a>a, e e>e, i i>i, o o>o, u u>u / _ | _ C C | _ # | ${UNSTRESSED}`],
  },
  {
    name: 'vocalisation',
    motive: 'the tongue stops short of the consonant and leaves a vowel',
    precedent: 'French did the like when it made autre of Latin alter',
    laws: [
      'a l>a u, o l>o u, e l>e u | a s>a i, o s>o i, e s>e i | e r>e a, i r>i a, u r>u a / C _ C | C _ #',
    ],
  },
  {
    name: 'compensatory lengthening',
    motive: 'the vowel takes over the time that the consonant had',
    precedent: 'English did the like, and has goose where German has Gans',
    laws: [
      'a n>a a, e n>e e, i n>i i, o n>o o, u n>u u | a r>a a, e r>e e, o r>o o | a s>a a, e s>e e / C _ C | C _ #',
    ],
  },
  {
    name: 'glide formation',
    motive: 'a short vowel before another is heard as a consonant',
    precedent: 'English does the like in the middle of million',
    laws: [
      'i>j / # _ [a e o u] | [p k m n l r] _ [a o]',
      'u>w / # _ [a e i] | [k g s t] _ [a e i]',
    ],
  },
  {
    name: 'the filling of a hiatus',
    motive: 'a consonant gives each vowel a syllable of its own',
    precedent: 'Italian did the like when it made rovina of Latin ruina',
    laws: [
      '>j / i _ [a e o u] | e _ [a o] | a _ e',
      '>w | >v / u _ [a e i o] | o _ [a i]',
      '>h / a _ a',
    ],
  },
  {
    name: 'apocope',
    motive: 'the last vowel of a word is little more than a whisper',
    precedent: 'Spanish did the like when it made mar and sol of Latin mare and solem',
    laws: [
      'e> | i> | a> | o> | u> | i>, u>, y> | e>, ə> / V Z _ # | V C V Z _ # | V C V C _ # | V L _ # | V N _ # | V T _ # | V s _ #',
    ],
  },
  {
    name: 'syncope',
    motive: 'a weak vowel is squeezed out between its stronger neighbours',
    precedent: 'Italian did the like when it made caldo of Latin calidus',
    laws: [
      'a>, e>, i>, o>, u>, ə>, y> | i>, u>, y> | e>, ə> / V L _ [t d k m v] V | V n _ [t d k g s] V | V s _ T V | V [p t k b d g] _ r V | V m _ [p b] V | V l _ l V | V n _ n V | V t _ t V',
    ],
  },
  {
    name: 'contraction',
    motive: 'the beat slips to the second syllable, and the first vowel fades',
    precedent: 'English does the like when it hurries through police',
    laws: [
      'a>, e>, i>, o>, u> | i>, u> | e> / # [p k b g f] _ L V C | # [t d] _ r V C | # s _ T V C',
    ],
  },
  {
    name: 'aphaeresis',
    motive: 'the beat slips along, and the opening vowel is swallowed by the word before',
    precedent: 'English did the like when it made lone of alone',
    laws: ['a> | e> | i> | o> | u> / # _ C V C (C) V'],
  },
  {
    name: 'paragoge',
    motive: 'a final consonant is easier to hear with a vowel to release it',
    precedent: 'Japanese does the like to borrowed words, and makes hoteru of hotel',
    laws: [
      '>e | >i | >a | >u | >o / T _ # | s _ # | L _ # | N _ # | C C _ # | # C V C _ #',
      '>a / a C _ #',
      '>i | >e / I C _ #',
      '>u | >o / U C _ #',
    ],
  },
  {
    name: 'epenthesis',
    motive: 'a small vowel gives the tongue time between two consonants',
    precedent: 'Irish English does the like when it gives film two syllables',
    laws: [
      '>a | >e | >i | >ə / l _ C | r _ C | C _ L | s _ T | # C _ C',
      '>i / C _ j',
      '>u / C _ w',
    ],
  },
  {
    name: 'prothesis',
    motive: 'a vowel gives the tongue a run-up',
    precedent: 'Spanish did the like when it made escuela of Latin schola',
    laws: ['>e | >i / # _ s T', '>a | >e / # _ r'],
  },
];

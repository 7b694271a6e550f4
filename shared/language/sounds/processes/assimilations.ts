import type { Process } from './process.ts';

/** Consonants that answer to their neighbours, or move in the mouth. */
export const ASSIMILATIONS: readonly Process[] = [
  {
    name: 'palatalisation',
    motive: 'the tongue is already on its way to the vowel',
    precedent: 'English did the like, and has chin where German has Kinn',
    laws: [
      'k>tʃ, g>dʒ | k>ʃ, g>ʒ | k>ts | k>s / _ I | _ i',
      't>tʃ, d>dʒ | s>ʃ, z>ʒ | n>ɲ | h>ʃ, x>ʃ / _ i | _ I',
    ],
  },
  {
    name: 'palatalisation',
    motive: 'the tongue is still high from the vowel before',
    precedent: 'Basque does the like after its i',
    laws: ['k>tʃ, g>dʒ | t>tʃ, d>dʒ | s>ʃ, z>ʒ | n>ɲ / i _ V'],
  },
  {
    name: 'assibilation',
    motive: 'air hisses through the narrow gap that the vowel leaves',
    precedent: 'Finnish did the like when it made vesi, water, of an older weti',
    laws: ['t>s, d>z | t>ts / _ i | _ H'],
  },
  {
    name: 'retraction',
    motive: 'the tongue draws back, and the hiss becomes a hush',
    precedent: 'German did the like at the start of Stein',
    laws: ['s>ʃ / _ T | H _ | r _ | V _ #'],
  },
  {
    name: 'depalatalisation',
    motive: 'the tip of the tongue is nimbler than its blade',
    laws: ['tʃ>ts | tʃ>t, dʒ>d | ʃ>s, ʒ>z | ɲ>n / _ | _ A | _ #'],
  },
  {
    name: 'coalescence',
    motive: 'two sounds that always travel together may as well be one',
    precedent: 'English did the like in the middle of nature and mission',
    laws: [
      'n j>ɲ | s j>ʃ, t j>tʃ, d j>dʒ, k j>tʃ | l j>j | s k>ʃ | k w>p, g w>b | s w>f / _ V',
      'n g>ŋ | r s>ʃ | t r>tʃ | k l>tʃ | n n>ɲ / _',
    ],
  },
  {
    name: 'assimilation',
    motive: 'the mouth takes up its place early for the sound that follows',
    precedent: 'Latin did the like, which is why we say impossible but intact',
    laws: ['n>m / _ [p b]', 'm>n / _ [t d s k g]'],
  },
  {
    name: 'total assimilation',
    motive: 'holding one sound is easier than making two',
    precedent: 'Italian did the like when it made otto of Latin octo',
    laws: [
      'm p>p p, n t>t t, n k>k k | m b>m m, n d>n n | l d>l l | l t>l l | r n>n n | s t>s s / V _ V',
      'n s>s s, r s>s s | r t>t t, r k>k k | s t>t t, s k>k k, s p>p p / V _ V',
    ],
  },
  {
    name: 'nasal harmony',
    motive: 'the nose stays open, and the hum spreads',
    rare: true,
    precedent: 'Kikongo does the like in its verb endings',
    laws: ['l>n, r>n | b>m, d>n | v>m, w>m | j>ɲ / N V _ V | _ V N'],
  },
  {
    name: 'nasalisation',
    motive: 'the tongue is in the same place for both, and the nose does the rest',
    rare: true,
    laws: ['l>n / # _ V | V _ #', 'b>m, d>n, g>ŋ / V _ # | # _ V'],
  },
  {
    name: 'dissimilation',
    motive: 'the same movement twice in a row trips the tongue',
    rare: true,
    precedent: 'Latin peregrinus became pilgrim for the same reason',
    laws: [
      'l>r | l>n / l V _ | _ V l',
      'r>l / r V _ | _ V r',
      'n>l | n>r / _ V N | N V _ V',
      'm>b | m>v / _ V N',
      'k>g | k>t / _ V k',
      't>d | t>k / _ V t',
      's>h | s>t / _ V s',
    ],
  },
  {
    name: 'labialisation',
    motive: 'the lips are rounded for the vowel already',
    precedent: 'English did the like at the end of enough',
    laws: ['h>f, x>f / _ U | U _', 'g>v, ɣ>v / U _ V'],
  },
  {
    name: 'a change of place',
    motive: 'the two sounds are so alike to the ear that children swap them',
    rare: true,
    laws: [
      'θ>f, ð>v | θ>s, ð>z | ŋ>n / _',
      'm>n | n>ŋ | n>m | t>k | p>k | k>t / V _ #',
      't>k / # _ A | A _ A',
      'm>n / _ i',
    ],
  },
  {
    name: 'metathesis',
    motive: 'a liquid colours its vowel so deeply that nobody can tell which came first',
    precedent: 'English did the like when it made bird of an older brid',
    laws: [
      'a r>r a, e r>r e, i r>r i, o r>r o, u r>r u | a l>l a, e l>l e, o l>l o / # [p k b g f] _ C',
      'r a>a r, r e>e r, r i>i r, r o>o r, r u>u r / # C _ C V',
    ],
  },
];

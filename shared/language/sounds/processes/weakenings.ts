import { AFTER_STRESS, AFTER_UNSTRESSED, INSIDE, type Process } from './process.ts';

/** Consonants that soften, and at last go. */
export const WEAKENINGS: readonly Process[] = [
  {
    name: 'voicing',
    motive: 'the voice need no longer stop and start again in the middle of a word',
    precedent: 'Spanish did the like when it made vida of Latin vita',
    laws: [`p>b, t>d, k>g, tʃ>dʒ / ${INSIDE}`],
  },
  {
    name: 'voicing',
    motive: 'the voice runs on from the sound before',
    precedent: 'Greek did the like when pente, five, came to be said pende',
    laws: ['p>b, t>d, k>g, tʃ>dʒ, s>z / N _ | L _'],
  },
  {
    name: 'voicing',
    motive: 'a hiss turns to a hum when there is voice on both sides of it',
    precedent: 'English says wolves beside wolf for the same reason',
    laws: [`f>v, s>z, θ>ð, ʃ>ʒ / ${INSIDE}`],
  },
  {
    name: 'spirantisation',
    motive: 'a quick tongue never quite closes the mouth',
    precedent: 'German did the like, and has offen where English has open',
    laws: [`p>f, t>θ, k>x | p>f, t>s, k>x | p>f, k>h / ${INSIDE} | V _ # | # _ V`],
  },
  {
    name: 'lenition',
    motive: 'a sound that stands among vowels grows more like them',
    precedent: 'Italian did the like when it made avere of Latin habere',
    laws: [
      'b>v, d>ð, g>ɣ / V _ V | V _ # | L _ V',
      `p>v | m>v | d>z / V _ V | ${AFTER_UNSTRESSED}`,
    ],
  },
  {
    name: 'a chain shift',
    motive: 'each sound steps into the place that another has left',
    precedent: 'the Germanic languages did the like under Grimm’s law',
    chain: true,
    laws: ['p>f, t>θ, k>h, b>p, d>t, g>k / # _ V | V _ V'],
  },
  {
    name: 'a chain shift',
    motive: 'each sound softens by one step, so that none runs into another',
    precedent: 'Welsh and Spanish both went this way',
    chain: true,
    laws: [`p>b, t>d, k>g, b>v, d>ð, g>ɣ | p>b, b>v | t>d, d>r / ${INSIDE}`],
  },
  {
    name: 'gliding',
    motive: 'the mouth only gestures towards the sound, and moves on',
    precedent: 'English did the like, and has yellow where German has gelb',
    laws: [
      'g>j / I _ V | _ I',
      'b>w | v>w | m>w | p>w / V _ V | A _ V',
      'g>w | l>w / U _ V',
      'l>j / I _ V | [p k b g f] _ V',
      'v>w | dʒ>j | ʒ>j | ɲ>j / _',
    ],
  },
  {
    name: 'debuccalisation',
    motive: 'the breath does the work and the tongue can rest',
    precedent: 'Greek did the like, and has hepta where Latin has septem',
    laws: [
      's>h | f>h | p>h | k>h | θ>h / # _ V | # _ A | V _ V',
      'x>h | f>h | ʃ>h / _',
      's>h / V _ #',
      'r>h / # _ V',
    ],
  },
  {
    name: 'rhotacism',
    motive: 'r is the least that the tip of the tongue can do',
    precedent: 'Latin did the like when it made flores of an older floses',
    laws: [`s>r | z>r | n>r / ${INSIDE}`, 's>r | z>r / V _ #'],
  },
  {
    name: 'rhotacism',
    motive: 'the tongue taps where it used to linger',
    precedent: 'Romanian did the like when it made soare of Latin solem',
    laws: [`l>r / ${INSIDE} | C _ V | V _ C | V _ # | _ I`],
  },
  {
    name: 'tapping',
    motive: 'one tap of the tongue is the quickest consonant there is',
    precedent: 'American English does the like in the middle of water',
    laws: [`t>r | d>r | ð>r / V _ V | ${AFTER_STRESS} | ${AFTER_UNSTRESSED}`],
  },
  {
    name: 'lambdacism',
    motive: 'the air slips round the sides of a tired tongue',
    laws: ['r>l / # _ | V _ # | V _ C | _ I | V _ V', 'd>l | n>l | ð>l / # _ V | V _ V'],
  },
  {
    name: 'deaffrication',
    motive: 'the tongue skips the closure and keeps the hiss',
    precedent: 'French did the like, which is why chef and chief begin differently',
    laws: ['tʃ>ʃ, dʒ>ʒ | ts>s, dz>z / _ | V _ V | # _'],
  },
  {
    name: 'degemination',
    motive: 'nobody lingers on a consonant in quick speech',
    precedent: 'Spanish did the like when it made copa of Latin cuppa',
    laws: ['p p>p, t t>t, k k>k | m m>m, n n>n | l l>l, r r>r | s s>s / _ | _ I | _ A'],
  },
  {
    name: 'the loss of a weak consonant',
    motive: 'it is hardly heard there as it is',
    precedent: 'French did the like, and no longer sounds the h of homme',
    laws: [
      'h> / # _ | V _ V | # _ A | # _ I',
      'j> / # _ I | # _ V',
      'w> | v> / # _ U',
      'w> / # _ V',
    ],
  },
  {
    name: 'elision',
    motive: 'the vowels on either side close over it',
    precedent: 'Portuguese did the like when it made lua of Latin luna',
    laws: [
      'v> | w> | j> | h> | g> | d> | ð> | ɣ> | l> | n> | k> / a _ [i u e] | H _ [a o e] | [e o] _ [i a] | a _ a',
    ],
  },
  {
    name: 'the loss of a final consonant',
    motive: 'the voice has faded by the end of a word',
    precedent: 'French did the like, and still spells the sounds it dropped',
    laws: [
      'n>, m>, ŋ> | s>, ʃ>, θ> | p>, t>, k>, d> | r> | l> / V _ # | V C (C) V _ # | A _ # | I _ #',
    ],
  },
  {
    name: 'cluster simplification',
    motive: 'one consonant is quicker than two',
    precedent: 'English did the like, and no longer sounds the b of lamb',
    laws: [
      'm b>m, n d>n | m p>p, n t>t, n k>k | m p>b, n t>d, n k>g | n s>s, n z>z / V _ V',
      'l d>l | l t>t, l k>k | r n>n | r t>t, r k>k | s t>s / V _ V',
      's p>p, s t>t, s k>k | k l>l, p l>l, g l>l | k r>r, g r>r / # _ V',
      'k w>k, g w>g, s w>s, t w>t / _ V | _ U',
    ],
  },
];

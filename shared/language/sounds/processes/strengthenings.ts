import { AFTER_STRESS, type Process } from './process.ts';

/** These answer the weakenings, so that no sound drains away for good. */
export const STRENGTHENINGS: readonly Process[] = [
  {
    name: 'final devoicing',
    motive: 'the voice gives out a moment before the word does',
    precedent: 'German does the like, and ends Hund with a t',
    laws: ['b>p, d>t, g>k, dʒ>tʃ, v>f, z>s, ð>θ, ʒ>ʃ / _ #'],
  },
  {
    name: 'devoicing',
    motive: 'a crisp sound carries further than a murmured one',
    precedent: 'English has two beside Latin duo by such a change',
    laws: ['b>p, d>t, g>k, dʒ>tʃ | v>f, z>s, ð>θ, ʒ>ʃ, ɣ>x / _ | # _ | C _'],
  },
  {
    name: 'fortition',
    motive: 'a firm sound gives the ear something to hold on to',
    precedent: 'German did the like, and has Ding where English has thing',
    laws: [
      'θ>t, ð>d | θ>d | v>b | f>p | x>k, ɣ>g | z>d | ts>t / _ | # _ | C _',
      'l>d | r>d | s>t / # _ V',
    ],
  },
  {
    name: 'affrication',
    motive: 'the tongue lets go slowly, and a hiss escapes',
    precedent: 'German did the like, and begins zehn with ts where English has ten',
    laws: ['t>ts / # _ V | _ H | N _', 's>ts, ʃ>tʃ, ʒ>dʒ / N _ | L _ | # _ V'],
  },
  {
    name: 'the hardening of a glide',
    motive: 'a glide that is said with any force begins to close',
    precedent: 'Italian did the like when it made gioco of Latin iocus',
    laws: [
      'w>v / _ | # _ | _ I | V _ V',
      'w>g | w>b / # _ V',
      'j>dʒ | j>ʒ | j>z / _ V | # _ V | V _ V',
      'j>d / # _ V',
    ],
  },
  {
    name: 'denasalisation',
    motive: 'the nose shuts a moment before the mouth opens',
    rare: true,
    precedent: 'Korean is doing the like at the start of its words',
    laws: ['m>b, n>d, ŋ>g / # _ V | # _ H'],
  },
  {
    name: 'gemination',
    motive: 'the stressed syllable gains weight, and the word a beat',
    precedent: 'Italian did the like when it made femmina of Latin femina',
    laws: [
      `p>p p, t>t t, k>k k | m>m m, n>n n | l>l l | s>s s | r>r r / ${AFTER_STRESS} | # (C) (C) a _ V | # (C) (C) I _ V | # (C) (C) U _ V`,
    ],
  },
  {
    name: 'prenasalisation',
    motive: 'a little hum keeps the voice going through the closure',
    precedent: 'Fijian says its b and d in just this way',
    laws: [`b>m b, d>n d, g>n g / V _ V | ${AFTER_STRESS}`],
  },
  {
    name: 'excrescence',
    motive: 'the mouth is still shut when the hum ends, and a new sound is heard',
    precedent: 'English got the d of thunder and the b of thimble that way',
    laws: [
      `m>m b, n>n d / ${AFTER_STRESS} | V _ V L`,
      'm r>m b r, n r>n d r, m l>m b l, s r>s t r / _',
      'n>n d | n>n t | s>s t / V _ #',
    ],
  },
  {
    name: 'dissimilation',
    motive: 'a long consonant is hard to hold steady, and breaks in two',
    laws: [
      'm m>m b, n n>n d | l l>l d | l l>l t | s s>s t | p p>m p, t t>n t, k k>n k | r r>r d / V _ V',
    ],
  },
  {
    name: 'prothesis',
    motive: 'a word is easier to hear when a consonant opens it',
    precedent: 'English did the like, and begins one with a w that it never writes',
    laws: ['>w | >v / # _ U | # _ o', '>j / # _ e | # _ a', '>h / # _ V | # _ A | # _ H'],
  },
];

import { BETWEEN_VOWELS, INITIAL, type Process } from './process.ts';

/** Each weakening has a strengthening to answer it, so that no sound drains away for good. */
export const CONSONANT_PROCESSES: readonly Process[] = [
  {
    name: 'voicing',
    motive: 'the voice need no longer stop and start again in the middle of a word',
    shifts: 'p>b, t>d, k>g, tʃ>dʒ',
    together: true,
    places: [BETWEEN_VOWELS, 'N _', '[l r] _', '[a o u] _ V', 'I _ V'],
  },
  {
    name: 'the voicing of fricatives',
    motive: 'a hiss turns to a hum when there is voice on both sides of it',
    shifts: 'f>v, s>z, θ>ð, ʃ>ʒ',
    places: [BETWEEN_VOWELS, '[n l r] _ V'],
  },
  {
    name: 'devoicing',
    motive: 'a crisp sound carries further than a murmured one',
    shifts: 'b>p, d>t, g>k, dʒ>tʃ',
    together: true,
    places: ['_ #', '# _', '_', 'C _', '_ I', '_ U'],
  },
  {
    name: 'the devoicing of fricatives',
    motive: 'it is hard to keep up voice and friction at once',
    shifts: 'v>f, z>s, ð>θ, ʒ>ʃ, ɣ>x',
    places: ['_ #', '# _', '_'],
  },
  {
    name: 'lenition',
    motive: 'a quick tongue never quite closes the mouth for these sounds',
    shifts: 'p>f, t>θ, k>h, k>x, b>v, d>ð, d>z, g>h, g>j, t>s, p>v, m>v, b>w, g>w',
    places: [BETWEEN_VOWELS, INITIAL, 'I _ V', '[a o u] _ V', 'V _ #', 'V _ U'],
  },
  {
    name: 'a consonant shift',
    motive: 'each sound steps into the place that another has left, as in Grimm’s law',
    shifts: 'p>f, t>θ, k>h, b>p, d>t, g>k',
    together: true,
    places: [INITIAL, BETWEEN_VOWELS],
  },
  {
    name: 'fortition',
    motive: 'a firm sound gives the ear something to hold on to',
    shifts:
      'v>b, f>p, θ>t, ð>d, z>d, x>k, ɣ>g, h>k, w>b, w>g, j>dʒ, j>d, r>d, l>d, s>t, s>ts, ʃ>tʃ',
    places: [INITIAL, 'N _ V', '_', '_ a', '_ U', '# _ I'],
  },
  {
    name: 'the hardening of glides',
    motive: 'a glide that is said with any force begins to buzz',
    shifts: 'w>v, j>ʒ, j>z, j>ʃ, w>f',
    places: ['_ V', INITIAL, '_ I', BETWEEN_VOWELS],
  },
  {
    name: 'palatalisation',
    motive: 'the tongue is already on its way to the vowel',
    shifts: 'k>tʃ, k>ʃ, k>s, k>ts, g>dʒ, g>j, t>tʃ, t>ts, t>s, d>dʒ, d>z, s>ʃ, z>ʒ, n>ɲ, l>j, h>ʃ',
    places: ['_ i', '_ I', '_ e', 'i _ V'],
  },
  {
    name: 'coalescence',
    motive: 'two sounds that always travel together may as well be one',
    shifts: 'n j>ɲ, s j>ʃ, t j>tʃ, k j>tʃ, l j>j, s k>ʃ, k w>p, g w>b, s w>f, s t>s, n g>ŋ, s t>θ',
    places: ['_ V'],
  },
  {
    name: 'depalatalisation',
    motive: 'the tip of the tongue is nimbler than its blade',
    shifts: 'tʃ>ts, tʃ>t, tʃ>k, tʃ>ʃ, ts>s, ts>t, ʃ>s, dʒ>d, dʒ>j, ʒ>z, ʒ>j, ɲ>n, ɲ>j, j>l, c>tʃ',
    places: ['_', '_ [a o u]', INITIAL, '_ I'],
  },
  {
    name: 'rhotacism',
    motive: 'one tap of the tongue is the quickest consonant there is',
    shifts: 'l>r, s>r, z>r, d>r, n>r, t>r, ð>r',
    places: [BETWEEN_VOWELS, 'V _ #', 'V _ I', '[a o u] _ V', 'V _ C'],
  },
  {
    name: 'a shift to l',
    motive: 'the air slips round the sides of a tired tongue',
    shifts: 'r>l, d>l, n>l, ð>l',
    places: [INITIAL, BETWEEN_VOWELS, 'V _ #', '_ I', 'I _ V', '_ a'],
  },
  {
    name: 'dissimilation',
    motive: 'the same movement twice in a row trips the tongue',
    shifts: 'l>r, r>l, n>l, m>b, k>t, t>k, s>h, p>k, s>t, l>n',
    places: ['_ V =', '= V _'],
  },
  {
    name: 'nasalisation',
    motive: 'the nose opens a moment early, and the hum spreads',
    shifts: 'l>n, d>n, b>m, v>m, w>m, r>n, g>ŋ, j>ɲ',
    places: ['_ V N', INITIAL, 'N V _ V', '_ #', '_ U'],
  },
  {
    name: 'denasalisation',
    motive: 'a hum is easily lost in a noisy room',
    shifts: 'm>b, n>d, ŋ>g, m>w',
    places: [INITIAL, '_ i', '_ U', '# _ a'],
  },
  {
    name: 'a weakening to breath',
    motive: 'the breath does the work and the tongue can rest',
    shifts: 's>h, f>h, x>h, θ>h, ʃ>h, p>h, ʔ>h',
    places: [INITIAL, BETWEEN_VOWELS, '# _ [a o u]', '_ U'],
  },
  {
    name: 'labialisation',
    motive: 'the lips are rounding for the vowel already',
    shifts: 'k>p, g>b, h>f, θ>f, n>m, l>w, g>v, ð>v',
    places: ['_ U', 'U _ V', '_ u'],
  },
  {
    name: 'a change of place',
    motive: 'the two sounds are so alike to the ear that children swap them',
    shifts: 't>k, p>k, p>t, k>t, f>θ, θ>s, f>s, m>n, ŋ>n, n>m, n>ŋ, b>d, d>g, v>w, v>r, q>k, r>h',
    places: ['_ #', '_ I', '_ U', INITIAL, '_ a'],
  },
  {
    name: 'the loss of a weak consonant',
    motive: 'it is hardly heard there as it is',
    shifts: 'h>, j>, w>, ʔ>, ɣ>, v>, g>, ð>, k>, l>, n>',
    places: [
      '# _ V',
      '# _ U',
      '# _ I',
      'a _ [i u]',
      '[i u] _ a',
      '[e o] _ i',
      'a _ a',
      'i _ [e o]',
    ],
  },
  {
    name: 'prothesis',
    motive: 'a word is easier to hear when a consonant opens it',
    shifts: '>h, >w, >j, >v, >g, >n',
    places: ['# _ a', '# _ U', '# _ e', '# _ o', '# _ I'],
  },
  {
    name: 'the loss of a final consonant',
    motive: 'the voice has faded by the end of a word',
    shifts: 'n>, m>, s>, t>, k>, r>, l>, d>, θ>, ʃ>',
    places: ['V _ #', 'I _ #', '[a o u] _ #', 'a _ #'],
  },
  {
    name: 'assimilation',
    motive: 'the lips close early for the sound that follows',
    shifts: 'n>m',
    places: ['_ [p b]'],
  },
  {
    name: 'total assimilation',
    motive: 'holding one sound is easier than making two',
    shifts:
      'n t>t t, n k>k k, m p>p p, n s>s s, n d>n n, m b>m m, l d>l l, r n>n n, s t>s s, r s>s s, l t>t t',
    places: [BETWEEN_VOWELS],
  },
  {
    name: 'gemination',
    motive: 'the stressed syllable gains weight, and the word a beat',
    shifts: 't>t t, k>k k, p>p p, l>l l, n>n n, m>m m, s>s s, r>r r',
    places: ['# (C) a _ V', '# (C) I _ V', '# (C) U _ V'],
  },
  {
    name: 'degemination',
    motive: 'nobody lingers on a consonant in quick speech',
    shifts: 't t>t, k k>k, p p>p, l l>l, n n>n, m m>m, s s>s, r r>r',
    places: ['_', '_ I', '_ [a o u]'],
  },
  {
    name: 'the breaking of a consonant',
    motive: 'the tongue lets go late, and one sound is heard as two',
    shifts:
      'm>m b, n>n d, l>l d, d>n d, b>m b, g>n g, t>n t, k>n k, s>s t, ʃ>s k, r>r d, r>r n, t t>s t, l l>l t, n n>n d, k k>r k, s>n s, v>l v',
    places: ['a _ V', 'I _ V', 'U _ V', 'V _ I', 'V _ a'],
  },
  {
    name: 'an off-glide',
    motive: 'the mouth passes through that sound on its way to the vowel anyway',
    shifts: 'k>k w, g>g w, s>s w, k>k j, n>n j, l>l j, m>m j, t>t r, d>d r, ts>s t, tʃ>t r',
    places: ['_ a', '# _ a', '# _ e', '# _ o'],
  },
  {
    name: 'cluster simplification',
    motive: 'one consonant is quicker than two',
    shifts:
      'n t>t, n t>d, n d>n, m p>p, m b>m, n k>k, n k>g, n s>s, s t>t, s k>k, s p>f, l t>t, l d>l, r t>t, r n>n, r k>k, r s>ʃ, t r>t, t r>tʃ, k r>r, p l>l, k l>l, k w>k, n j>n',
    places: ['_ V', BETWEEN_VOWELS, '_ I'],
  },
  {
    name: 'a change in the coda',
    motive: 'a consonant that closes a syllable is only half said',
    shifts: 'n>r, n>l, l>r, r>l, s>r, r>s, l>n, r>n, n>s',
    places: ['V _ T', 'V _ k', 'V _ t', 'I _ #', '[a o u] _ #'],
  },
];

import {
  FINAL_VOWEL,
  MIDDLE_VOWEL,
  type Process,
  STRESSED,
  STRESSED_OPEN,
  UNSTRESSED,
} from './process.ts';

/** One vowel for another. */
export const VOWEL_SHIFTS: readonly Process[] = [
  {
    name: 'umlaut',
    motive: 'the tongue moves forward early for the vowel to come',
    precedent: 'English has men beside man by such a change',
    laws: ['a>e | a>æ, o>ø, u>y | a>e, o>e | u>i / _ C (C) i | _ C (C) I'],
  },
  {
    name: 'metaphony',
    motive: 'the tongue rises early for the vowel to come',
    precedent: 'the dialects of southern Italy do the like',
    laws: ['e>i, o>u / _ C (C) i | _ C (C) H'],
  },
  {
    name: 'lowering',
    motive: 'the jaw drops early for the vowel to come',
    precedent: 'English has gold and horn from an older u in this way',
    laws: ['i>e, u>o, y>ø | e>a | o>a / _ C (C) a'],
  },
  {
    name: 'rounding harmony',
    motive: 'the lips keep one shape through the whole word',
    precedent: 'Turkish does the like in its endings',
    laws: ['e>o | i>u | a>o | i>y, e>ø | ə>o / U C (C) _ | o C (C) _ | _ C (C) u'],
  },
  {
    name: 'front harmony',
    motive: 'the tongue stays forward once it is there',
    precedent: 'Finnish and Hungarian both do the like',
    laws: ['a>e | a>æ, o>ø, u>y | o>e | u>i / I C (C) _ | i C (C) _ | e C (C) _'],
  },
  {
    name: 'height harmony',
    motive: 'the jaw stays where the last vowel left it',
    precedent: 'Swahili does the like in its verb endings',
    laws: ['i>e, u>o / [e o] C (C) _ | a C (C) _', 'e>i, o>u / H C (C) _', 'e>a | o>a / a C (C) _'],
  },
  {
    name: 'lowering',
    motive: 'a short vowel has no time to reach its height',
    precedent: 'English did the like when it made star of an older sterre',
    laws: [`i>e, u>o, y>ø | e>a / _ r | _ L | _ C C | _ C # | _ N`, `i>e, u>o / ${FINAL_VOWEL}`],
  },
  {
    name: 'raising',
    motive: 'a closer vowel takes less movement of the jaw',
    precedent: 'Sicilian did the like, and has notti where Italian has notte',
    laws: [
      `e>i, o>u, ø>y / _ N | ${FINAL_VOWEL} | ${UNSTRESSED} | ${STRESSED_OPEN} | _ C #`,
      `a>o / _ N | ${FINAL_VOWEL}`,
      `a>e, æ>e / ${STRESSED_OPEN} | _ N | _ C #`,
    ],
  },
  {
    name: 'a vowel shift',
    motive: 'the stressed vowel is where a new accent shows first',
    precedent: 'English did the like when it made stone of an older stan',
    laws: [
      `a>o | o>u | u>y | a>æ | o>a | e>a | u>o | o>ø / ${STRESSED} | ${STRESSED_OPEN} | ${STRESSED} C C`,
    ],
  },
  {
    name: 'a chain shift',
    motive: 'each vowel moves into the room that the last one left',
    precedent: 'English did the like in its Great Vowel Shift',
    chain: true,
    laws: [
      `a>o, o>u | a>e, e>i | o>u, u>y | u>o, o>a | i>e, e>a | u>i, o>u / ${STRESSED} | ${STRESSED_OPEN} | ${FINAL_VOWEL} | _ N | _ L`,
      `e>i, i>a i | o>u, u>a u | e>i, i>e i / ${STRESSED_OPEN}`,
    ],
  },
  {
    name: 'vowel reduction',
    motive: 'a vowel without stress is never said with care',
    precedent: 'Russian does the like to every o that has no stress',
    laws: [
      `a>ə, e>ə, o>ə | a>e | o>a | e>a | o>e | i>e, u>o / ${UNSTRESSED} | ${FINAL_VOWEL} | ${MIDDLE_VOWEL}`,
      `a>i, e>i | u>i / ${MIDDLE_VOWEL}`,
    ],
  },
  {
    name: 'rounding',
    motive: 'the consonant next door lends the vowel its dark colour',
    precedent: 'English did the like to the a of was and all',
    laws: ['a>o | e>o | i>u | i>y, e>ø | ə>u / B _ | _ B | [w v] _ | _ l'],
  },
  {
    name: 'fronting',
    motive: 'the consonant beside it draws the tongue forward',
    precedent: 'Czech did the like, and has lid where Polish has lud',
    laws: [
      'a>e | u>i | o>e | u>y, o>ø | a>æ | ə>i / J _ | _ J',
      'u>y | u>i / [t d s] _ | L _ | _ [t d s]',
    ],
  },
  {
    name: 'unrounding',
    motive: 'the lips relax while the tongue stays where it was',
    precedent: 'English did the like, and has thin where German has dünn',
    laws: [`y>i, ø>e / _ | ${UNSTRESSED} | ${STRESSED}`],
  },
  {
    name: 'a merger',
    motive: 'children learn a few clear vowels sooner than many close ones',
    laws: [
      `y>u, ø>o | æ>e | æ>a | ə>a | ə>e | ɨ>i | ʉ>u | ɛ>e, ɔ>o / _ | ${UNSTRESSED} | ${STRESSED}`,
    ],
  },
  {
    name: 'dissimilation',
    motive: 'the same vowel twice makes a dull tune',
    rare: true,
    precedent: 'Spanish did the like when it made vecino of Latin vicinus',
    laws: [
      'a>e / _ C (C) a | a C (C) _',
      'i>e / _ C (C) i | i C (C) _',
      'o>e | o>a / _ C (C) o | o C (C) _',
      'u>o | u>i / _ C (C) u | u C (C) _',
      'e>a | e>i / _ C (C) e | e C (C) _',
    ],
  },
];

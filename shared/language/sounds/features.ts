/** From the lips to the throat. */
export const PLACES = [
  'labial',
  'dental',
  'alveolar',
  'postalveolar',
  'palatal',
  'velar',
  'uvular',
  'glottal',
] as const;
type Place = (typeof PLACES)[number];

/** From the least sonorous to the most. */
const MANNERS = ['stop', 'affricate', 'fricative', 'nasal', 'liquid', 'glide'] as const;
type Manner = (typeof MANNERS)[number];

export const HEIGHTS = ['close', 'mid', 'open-mid', 'open'] as const;
export const BACKNESSES = ['front', 'central', 'back'] as const;

interface Consonant {
  kind: 'consonant';
  place: Place;
  manner: Manner;
  voiced: boolean;
}

interface Vowel {
  kind: 'vowel';
  height: (typeof HEIGHTS)[number];
  backness: (typeof BACKNESSES)[number];
  rounded: boolean;
}

type Features = Consonant | Vowel;

function voiceless(place: Place, manner: Manner): Consonant {
  return { kind: 'consonant', place, manner, voiced: false };
}

function voiced(place: Place, manner: Manner): Consonant {
  return { kind: 'consonant', place, manner, voiced: true };
}

function vowel(height: Vowel['height'], backness: Vowel['backness'], rounded = false): Vowel {
  return { kind: 'vowel', height, backness, rounded };
}

const FEATURES = new Map<string, Features>(
  Object.entries({
    p: voiceless('labial', 'stop'),
    b: voiced('labial', 'stop'),
    t: voiceless('alveolar', 'stop'),
    d: voiced('alveolar', 'stop'),
    c: voiceless('palatal', 'stop'),
    k: voiceless('velar', 'stop'),
    g: voiced('velar', 'stop'),
    q: voiceless('uvular', 'stop'),
    ʔ: voiceless('glottal', 'stop'),
    ts: voiceless('alveolar', 'affricate'),
    dz: voiced('alveolar', 'affricate'),
    tʃ: voiceless('postalveolar', 'affricate'),
    dʒ: voiced('postalveolar', 'affricate'),
    f: voiceless('labial', 'fricative'),
    v: voiced('labial', 'fricative'),
    θ: voiceless('dental', 'fricative'),
    ð: voiced('dental', 'fricative'),
    s: voiceless('alveolar', 'fricative'),
    z: voiced('alveolar', 'fricative'),
    ʃ: voiceless('postalveolar', 'fricative'),
    ʒ: voiced('postalveolar', 'fricative'),
    x: voiceless('velar', 'fricative'),
    ɣ: voiced('velar', 'fricative'),
    h: voiceless('glottal', 'fricative'),
    m: voiced('labial', 'nasal'),
    n: voiced('alveolar', 'nasal'),
    ɲ: voiced('palatal', 'nasal'),
    ŋ: voiced('velar', 'nasal'),
    l: voiced('alveolar', 'liquid'),
    r: voiced('alveolar', 'liquid'),
    w: voiced('labial', 'glide'),
    j: voiced('palatal', 'glide'),
    a: vowel('open', 'central'),
    e: vowel('mid', 'front'),
    i: vowel('close', 'front'),
    o: vowel('mid', 'back', true),
    u: vowel('close', 'back', true),
    y: vowel('close', 'front', true),
    ø: vowel('mid', 'front', true),
    æ: vowel('open', 'front'),
    ə: vowel('mid', 'central'),
    ɨ: vowel('close', 'central'),
    ʉ: vowel('close', 'central', true),
    ɛ: vowel('open-mid', 'front'),
    ɔ: vowel('open-mid', 'back', true),
  }),
);

/** Every sound a language can have, in IPA. A long sound is the same sound twice. */
export const SOUNDS: readonly string[] = [...FEATURES.keys()];

export function featuresOf(sound: string): Features {
  const features = FEATURES.get(sound);
  if (!features) throw new RangeError(`"${sound}" is not a known sound.`);
  return features;
}

const VOWELS = new Set(SOUNDS.filter((sound) => featuresOf(sound).kind === 'vowel'));

export function isVowel(sound: string): boolean {
  return VOWELS.has(sound);
}

/** Whether a sound has all the given features. */
export function has(sound: string, wanted: Partial<Consonant> | Partial<Vowel>): boolean {
  const features = featuresOf(sound);
  return Object.entries(wanted).every(([name, value]) => Reflect.get(features, name) === value);
}

function steps<T>(scale: readonly T[], from: T, to: T): number {
  return Math.abs(scale.indexOf(from) - scale.indexOf(to));
}

/** How unlike two sounds are: about 1 for each feature that differs. */
export function distance(first: string, second: string): number {
  if (first === second) return 0;
  const [a, b] = [featuresOf(first), featuresOf(second)];
  if (a.kind === 'vowel' && b.kind === 'vowel') {
    const height = 0.7 * steps(HEIGHTS, a.height, b.height);
    return (
      height + 0.6 * steps(BACKNESSES, a.backness, b.backness) + Number(a.rounded !== b.rounded)
    );
  }
  if (a.kind === 'vowel' || b.kind === 'vowel') return 10;
  const place = Math.min(2, 0.6 * steps(PLACES, a.place, b.place));
  return (
    0.2 + place + 0.5 * steps(MANNERS, a.manner, b.manner) + 0.7 * Number(a.voiced !== b.voiced)
  );
}

export function nearest(sound: string, among: readonly string[]): string | undefined {
  return among.toSorted((a, b) => distance(sound, a) - distance(sound, b))[0];
}

/** Rises from the stops to the glides; a vowel is higher than any. */
export function sonority(sound: string): number {
  const features = featuresOf(sound);
  return features.kind === 'vowel' ? MANNERS.length : MANNERS.indexOf(features.manner);
}

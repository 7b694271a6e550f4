/** A way of sounding that real languages have found handsome. Lists are separated by spaces. */
export interface Accent {
  /** Besides t k s m n l and the five plain vowels. */
  sounds: string;
  /** How a word may end, and the share of words that end so. A hyphen joins a cluster. */
  endings: readonly [string, number];
  diphthongs: readonly [string, number];
  /** Kinds of cluster, as `CLUSTERS` names them. */
  clusters: readonly [string, number];
  /** The mean length of a word. */
  syllables: number;
}

const accent = (
  sounds: string,
  endings: Accent['endings'],
  diphthongs: Accent['diphthongs'],
  clusters: Accent['clusters'],
  syllables: number,
): Accent => ({ sounds, endings, diphthongs, clusters, syllables });

/** Each is a loose sketch of a family, and no more than a direction to drift in. */
export const ACCENTS: Readonly<Record<string, Accent>> = {
  finnic: accent(
    'p r h v j y',
    ['n s t l', 0.25],
    ['aa ii uu ie uo ai', 0.17],
    ['nasal double liquid', 0.34],
    2.35,
  ),
  italic: accent(
    'p b d g r f v tʃ',
    ['n l r', 0.08],
    ['ia io ie uo', 0.09],
    ['nasal double liquid rising', 0.34],
    2.55,
  ),
  iberian: accent(
    'p b d g r f v tʃ ɲ j',
    ['n s l r', 0.35],
    ['ia ie ua ei', 0.09],
    ['nasal liquid rising', 0.26],
    2.45,
  ),
  oceanic: accent(
    'p r h f v w ŋ',
    ['n', 0.03],
    ['ai au ia ua ei ou ea', 0.2],
    ['nasal', 0.03],
    2.6,
  ),
  celtic: accent(
    'b d g r f v h θ ð w p',
    ['n l r s θ d', 0.6],
    ['ai ae au ei ia', 0.14],
    ['nasal liquid rising', 0.26],
    2.1,
  ),
  slavic: accent(
    'p b d g r v z ʃ ʒ tʃ j',
    ['n l r k t m ʃ', 0.4],
    ['ai oi', 0.03],
    ['sibilant rising liquid', 0.28],
    2.25,
  ),
  bantu: accent(
    'p b d g f v z ʃ tʃ ɲ w j h',
    ['n', 0.02],
    ['ia ua', 0.05],
    ['nasal glide', 0.32],
    2.6,
  ),
  japonic: accent(
    'p b d g r h z ʃ tʃ ts w j',
    ['n', 0.15],
    ['ai ei oo uu', 0.1],
    ['nasal double', 0.14],
    2.6,
  ),
  turkic: accent(
    'p b d g r v z ʃ tʃ j h y ø',
    ['n l r k t m z ʃ', 0.6],
    ['ai ei', 0.04],
    ['nasal liquid', 0.3],
    2.15,
  ),
  hellenic: accent(
    'p d g r f θ h z',
    ['s n r', 0.45],
    ['ai ei oi eu ia io', 0.13],
    ['nasal sibilant rising', 0.24],
    2.45,
  ),
  andean: accent(
    'p r h ʃ tʃ ɲ w j',
    ['n k l r ʃ', 0.25],
    ['ai au', 0.07],
    ['nasal liquid sibilant glide', 0.33],
    2.4,
  ),
  nordic: accent(
    'p b d g r f v h j y',
    ['n l r s t k m n-d s-t', 0.62],
    ['ei au', 0.08],
    ['nasal sibilant rising liquid double', 0.4],
    2,
  ),
  malayic: accent(
    'p b d g r h tʃ dʒ ŋ w j',
    ['n ŋ t k r m s', 0.55],
    ['ai au ua ia', 0.06],
    ['nasal', 0.2],
    2.3,
  ),
  iranic: accent(
    'p b d g r f v h z ʃ tʃ j',
    ['n r m d ʃ l s-t n-d', 0.55],
    ['aa ii ei', 0.1],
    ['nasal liquid', 0.26],
    2.15,
  ),
};

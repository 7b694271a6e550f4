import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from 'obscenity';

/** Offensive wherever they stand in a word. Shorter roots hide in "assonance" and "reanalysis". */
const UNMISTAKABLE = new Set(['bitch', 'cunt', 'fuck', 'nigger', 'porn', 'shit', 'slut']);
const UNMISTAKABLE_LENGTH = 7;

const ENDING =
  /^(|e|y|ie|e?d|e?r|ing|[gs]?ots?|ic|ity|at(e|ed|ing|ion)|io|bag|face|head|hole|wipe|s?uck(er|ing))(e?s)?$/;

/** Slurs that the library lacks, and spellings that a sound law can stumble into. */
const MORE =
  /^((bad|dumb|fat|jack|smart)ass(es)?|beaner|coolie|coon|dago|darkie|darky|fuc|fuq|gook|hitler|jap|jizz|kaff?ir|kkk|koon|kunt|kyke|nazi|neger|niga[hr]?|nigr|paedo|paki|pinis|poofter|pussies|(rag|towel)head|raping|shemale|spi[ck]|squaw|wetback|wog|wop)s?$/;

/** Ordinary words, and one ordinary syllable, that the rules here would catch. */
const INNOCENT =
  /^(annals?|bastard(i[sz]\w+|ly)|bestial(ly|i[sz]\w+)?|boob(y|ies)|chink(ed|ing)|cocked|cocker|cumin|cummings|dicker\w*|dickey|feck\w+|maffick\w*|mishits?|niggard\w*|rapp(ed|ee|ing)|retard(ant|ation|er|ing)s?|sex(es|y)?|shii?takes?|scunthorpe|titter\w*|\w*traffick\w+)$/;

/** Harmless in a sentence, as a river or half of "Homo sapiens", but not alone in large letters. */
const UNFIT_ALONE = /^(fak|gypo?|homo|kok|kum|niger|pedo|poof|puta|yid)$/;

export function isUnfitAlone(word: string): boolean {
  return UNFIT_ALONE.test(word);
}

const terms = englishDataset.build();
let matcher: RegExpMatcher | undefined;

/** Looser than the library's patterns, and far quicker: nearly every word is cleared by this alone. */
const SUSPECT = new RegExp(
  terms.blacklistedTerms
    .map(({ pattern }) =>
      pattern.nodes
        .map((node) =>
          'chars' in node
            ? node.chars.map((code) => `${String.fromCodePoint(code)}+`).join('')
            : '.*',
        )
        .join('')
        .replace(/^(\.\*)+/, ''),
    )
    .concat('[^a-z]')
    .join('|'),
);

/**
 * Whether one word, in lower case with no marks or markup, is obscene. With `wholeOnly`, a root
 * buried in it does not count: that is for words put together from pieces, like "finish-it".
 */
export function isObscene(word: string, wholeOnly: boolean): boolean {
  if (MORE.test(word)) return true;
  const short = word.replace(/(.)\1{2,}/gu, '$1$1');
  if (word.length < 3 || !SUSPECT.test(short) || INNOCENT.test(word)) return false;
  matcher ??= new RegExpMatcher({ ...terms, ...englishRecommendedTransformers });
  return matcher.getAllMatches(word).some((match) => {
    // The library reads a doubled letter as one, and ends its match on the first of the two.
    const after = word.slice(match.endIndex).replace(/^(.)\1*/u, '');
    const root = englishDataset.getPayloadWithPhraseMetadata(match).phraseMetadata?.originalWord;
    // It also matches this root with any letter before it, which compounds of `ala` often have.
    if (root === 'anal' && match.matchLength > root.length) return false;
    if (match.startIndex === 0 && ENDING.test(after)) return true;
    if (wholeOnly || match.matchLength < 4) return false;
    return UNMISTAKABLE.has(root ?? '') || match.matchLength >= UNMISTAKABLE_LENGTH;
  });
}

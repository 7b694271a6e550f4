import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from 'obscenity';

/** Offensive wherever they stand in a word. Shorter roots hide in "assonance" and "reanalysis". */
const UNMISTAKABLE = new Set(['bitch', 'cunt', 'fuck', 'nigger', 'porn', 'shit', 'slut']);
const UNMISTAKABLE_LENGTH = 7;

const BEGINNING = /^(|bad|bull|dumb|fat|half|jack|kick|smart)$/;
const ENDING =
  /^(|e|a|y|ie|e?d|e?r|ing|[gs]?ots?|ic|ity|at(e|ed|ing|ion)|io|bag|face|head|hole|wipe|s?uck(er|ing))(e?s)?$/;

/** Slurs that the library lacks, and spellings that a sound law can stumble into. */
const MORE =
  /^(coon|dago|fuc|fuq|gook|hitler|jap|kaff?ir|kkk|koon|kunt|kyke|nazi|niga|nigr|paki|pinis|spi[ck]|wetback|wog|wop)s?$/;

/** Ordinary words, and one ordinary syllable, that the rules here would catch. */
const INNOCENT =
  /^(fu|asses+ed|boob(y|ies)|cocked|cocker|cumin|dicker\w*|dickey|feck\w+|niggard\w*|retard(ant|ation)s?|shii?takes?|scunthorpe|titter\w*)$/;

let matcher: RegExpMatcher | undefined;

/**
 * Whether one word, in lower case with no marks or markup, is obscene. With `wholeOnly`, a root
 * buried in it does not count: that is for words put together from pieces, like "finish-it".
 */
export function isObscene(word: string, wholeOnly: boolean): boolean {
  if (MORE.test(word)) return true;
  if (word.length < 3 || INNOCENT.test(word)) return false;
  matcher ??= new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });
  return matcher.getAllMatches(word).some((match) => {
    const before = word.slice(0, match.startIndex);
    // The library reads a doubled letter as one, and ends its match on the first of the two.
    const after = word.slice(match.endIndex).replace(/^(.)\1*/u, '');
    if (BEGINNING.test(before) && ENDING.test(after)) return true;
    const root = englishDataset.getPayloadWithPhraseMetadata(match).phraseMetadata?.originalWord;
    return !wholeOnly && (UNMISTAKABLE.has(root ?? '') || match.matchLength >= UNMISTAKABLE_LENGTH);
  });
}

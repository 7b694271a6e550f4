import type { Lexicon } from '../../grammar/lexicon.ts';
import { englishRoles } from '../../grammar/roles.ts';
import { isClosed, table } from './closed-words.ts';
import { hasOwnWord, isCircumstance, PARAPHRASES } from './idioms.ts';
import { adjectivesCompared, verbsBehind } from './inflection.ts';

/** A word with any apostrophes inside it, or a sign such as an emoji that stands for one. */
const TOKEN = /[\p{L}\p{M}\p{N}]+(?:'[\p{L}\p{M}]+|[.,]\d+)*|[&%\p{Sc}\p{So}]/gu;

/** By their spelling without the apostrophe, which people often leave out. */
const CONTRACTIONS = table({
  ...{ cant: 'can not', cannot: 'can not', wont: 'will not', shant: 'shall not', lets: 'let us' },
  ...{ im: 'i am', ive: 'i have', youre: 'you are', theyre: 'they are', aint: 'is not' },
  ...{ hes: "he 's", shes: "she 's", thats: "that 's", whats: "what 's", wheres: "where 's" },
  ...{ theres: "there 's", whos: "who 's", youve: 'you have', weve: 'we have', '&': 'and' },
  ...{ theyve: 'they have', youll: 'you will', theyll: 'they will', wanna: 'want to' },
  gonna: 'going to',
});

const CLITICS = table({ m: 'am', re: 'are', ve: 'have', ll: 'will', d: 'would', s: "'s" });
const DENIED = /^(do|does|did|is|are|was|were|have|has|had|could|should|would|must)n'?t$/;

function expand(token: string): string[] {
  const whole = CONTRACTIONS.get(token.replace("'", '')) ?? token.replace(DENIED, '$1 not');
  if (whole !== token) return whole.split(' ');
  const [, host, ending = ''] = /^(.+)'(\w+)$/.exec(token) ?? [];
  const clitic = CLITICS.get(ending);
  return host && clitic ? [...expand(host), clitic] : [token];
}

function canSay(lexicon: Lexicon, word: string): boolean {
  if (isClosed(word) || isCircumstance(word)) return true;
  return verbsBehind(word).some(({ verb }) => lexicon.meaning(verb)) || !!lexicon.meaning(word);
}

const LONGEST_IDIOM = 4;

function paraphrased(lexicon: Lexicon, words: readonly string[]): string[] {
  const plain: string[] = [];
  for (let at = 0; at < words.length;) {
    let length = Math.min(LONGEST_IDIOM, words.length - at);
    for (; length > 0; length--) {
      const idiom = words.slice(at, at + length).join(' ');
      const others = PARAPHRASES.get(idiom)?.split(' ');
      const isOwn = hasOwnWord(lexicon, idiom) && idiom !== 'object';
      if (isOwn || !others?.every((word) => canSay(lexicon, word))) continue;
      plain.push(...others);
      break;
    }
    if (length === 0) plain.push(...words.slice(at, at + 1));
    at += Math.max(length, 1);
  }
  return plain;
}

/** They only look like comparatives. */
const NOT_COMPARED = ['opener', 'cooler', 'stranger'];

/** The language has no degrees but "very". */
function uncompared(lexicon: Lexicon, word: string): string[] {
  if (canSay(lexicon, word) || NOT_COMPARED.includes(word)) return [word];
  const adjective = adjectivesCompared(word).find(
    (each) => englishRoles(each).includes('adjective') && lexicon.meaning(each),
  );
  return adjective ? ['very', adjective] : [word];
}

/** The words of one sentence in lower case, with contractions and idioms undone. */
export function englishWords(lexicon: Lexicon, sentence: string): string[] {
  const tokens = sentence.replace(/[‘’ʼ`´′]/g, "'").match(TOKEN) ?? [];
  return paraphrased(lexicon, tokens.flatMap(expand)).flatMap((word) => uncompared(lexicon, word));
}

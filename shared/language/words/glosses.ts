const MAX_DEFINITION = 120;
const MAX_GLOSS = 24;
const MAX_GLOSSES = 4;

const PART_OF_SPEECH =
  /^(?:(?:noun|verb|adjective|adverb|preposition|preverb|particle|n|v|adj|adv|prep)(?:\.|:|\/|\s+meaning)\s*)+/i;
const OPENING =
  /^(?:(?:to|a|an|the|be|means?|meaning|denotes?|refers? to|word for|(?:kind|sort|type|act|state) of)\s+)+/;
/** Where the head of a phrase ends and its description begins. */
const DESCRIPTION =
  /\s(?:that|which|who|when|where|used|with|without|for|from|of|in|on|at|by|as|to|and|\w{3,}ing)\s.*/;

/** One line of plain text, cut at a clause or a word if it is too long for the wall. */
export function clipText(text: string, limit: number): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (line.length <= limit) return line;
  const head = line.slice(0, limit - 1);
  const clause = Math.max(head.lastIndexOf('; '), head.lastIndexOf('. '));
  if (clause > limit / 5) return head.slice(0, clause);
  return `${head.replace(/[\s,]+\S*$|\p{Cs}$/u, '')}…`;
}

export function tidyDefinition(text: string): string {
  return clipText(text.slice(0, 2000).replace(/[*`_#]|\p{Cf}/gu, ''), MAX_DEFINITION);
}

function headword(phrase: string): string {
  const plain = phrase.replace(/[^\p{L}\p{N} -]+/gu, ' ').replace(/\s+/g, ' ');
  const bare = plain.trim().replace(OPENING, '');
  const words = (bare.split(' ').length > 3 ? bare.replace(DESCRIPTION, '') : bare).split(' ');
  const short = words.length > 3 ? words.slice(-2).join(' ') : words.join(' ');
  return (short.length > MAX_GLOSS ? (words.at(-1) ?? '') : short).slice(0, MAX_GLOSS);
}

/** The English headwords of a definition, the likeliest first: "to run, hurry" has run and hurry. */
export function headwordsOf(definition: string): string[] {
  const text = definition
    .toLowerCase()
    .replace(/\([^)]*\)/g, ' ')
    .trim()
    .replace(PART_OF_SPEECH, '');
  const quoted = /(?:^|\s)['"‘“]([\p{L} -]{2,24})['"’”]/u.exec(text)?.[1];
  const [first = '', ...later] = text.split(/[;,:/.]|\s(?:or|[—–-])\s/);
  const synonyms = later.filter(
    (phrase) => phrase.trim().replace(OPENING, '').split(' ').length < 3,
  );
  // What follows a colon explains the headword, and is no synonym of it.
  const phrases = [quoted ?? '', first, ...(/^[^;,]*:/.test(text) ? [] : synonyms)];
  const headwords = phrases.map(headword).filter((each) => /[\p{L}\p{N}]/u.test(each));
  return [...new Set(headwords.map((each) => (each === 'i' ? 'I' : each)))].slice(0, MAX_GLOSSES);
}

/** The headwords with one that is free brought to the front, or null if all are taken. */
export function glossesFrom(
  headwords: readonly string[],
  isTaken: (gloss: string) => boolean,
): [string, ...string[]] | null {
  const gloss = headwords.find((each) => !isTaken(each));
  return gloss === undefined ? null : [gloss, ...headwords.filter((each) => each !== gloss)];
}

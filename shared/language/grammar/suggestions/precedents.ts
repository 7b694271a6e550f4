import type { Feature } from '../features.ts';
import type { ClauseOrder, Grammar, GrammarChange } from '../grammar.ts';

// Where real languages did the same. Each is a clause to follow "because".

/** By feature and the meaning of the word that takes it over. */
const RECRUITS: Readonly<Record<string, string>> = {
  'negative foot': 'French came by its “pas” the same way, from the word for a step',
  'negative thing': 'Egyptian Arabic strengthened its denials with the word for “thing” too',
  'future want': 'English “will” once meant “want” as well',
  'future go': 'English does the same with “going to”',
  'future come': 'Swedish also builds a future from “come”',
  'past have': 'French made its everyday past out of “have”',
  'past end': 'the Mandarin particle “le” comes from a verb for “finish”',
  'plural all': 'some English speakers already say “you all”',
  'ergative using': 'many Australian languages mark the doer just as they mark a tool',
  'accusative to': 'Spanish puts its word for “to” before some objects as well',
  'accusative hold': 'Mandarin marks objects with an old verb for “hold”',
  'genitive thing': 'the Thai word for “of” also means “thing”',
  'genitive from': 'French “de” went from “from” to “of” by the same road',
  'dative give': 'Mandarin uses its verb “give” for “to”',
  'locative inside': 'Hungarian made its ending for “in” from a word for the innards',
  'question or': 'German speakers also turn a statement into a question with “or”',
  'imperative give': 'Russians also urge each other on with “give”',
};

const AFFIXES: Partial<Record<Feature, string>> = {
  future: 'the French future endings were once a separate verb',
  negative: 'English wore “not” down to “n’t” in just this way',
  locative: 'many Hungarian case endings began as separate words',
  dative: 'many Hungarian case endings began as separate words',
  p1: 'spoken French is gluing its pronouns to the verb as well',
  p2: 'Buryat made its verb endings out of pronouns too',
  predicate: 'Swahili verbs also carry a mark of their subject',
  potential: 'Turkish folded its verb for “know how” into an ending',
  desiderative: 'Japanese also says “want to” with an ending',
};

const ORDERS: Readonly<Record<ClauseOrder, string>> = {
  SVO: 'Latin’s children made the verb the middle of the sentence too',
  SOV: 'Japanese, Turkish and Hindi all save the verb for last',
  VSO: 'Welsh and Irish open with the verb',
  VOS: 'Malagasy keeps its subject for the end',
  OVS: 'Hixkaryana, in the Amazon, puts the object first and the subject last',
  OSV: 'a few languages of the Amazon are said to run this way',
};

const KINDS: Partial<Record<GrammarChange['kind'], string>> = {
  ablaut: 'English came by “foot” and “feet” through a lost ending too',
  contract: 'English squeezed “will not” into “won’t” in the same way',
  fuse: 'a Latin ending tells two things at once, and Rome managed',
  level: 'English gave up “holp” for “helped” and nobody mourns it',
};

export function precedentFor(
  change: GrammarChange,
  after: Grammar,
  recruitMeans: (meaning: string) => boolean,
): string | undefined {
  const { kind, feature, order } = change;
  if (kind === 'clause-order') return ORDERS[order];
  if (kind === 'pronoun-drop') {
    return after.dropsPronouns
      ? 'a Spanish “hablo” needs no “I” either'
      : 'French took its pronouns up again as its endings fell silent';
  }
  if (kind === 'concord' && after.concord)
    return 'Finnish adjectives copy their noun’s endings too';
  if (kind === 'affix') return AFFIXES[feature];
  if (kind === 'lose' && feature === 'negative')
    return 'spoken French is dropping its old “ne” in the same way';
  if (kind === 'reduplicate') {
    if (feature === 'plural') return 'Ilocano makes plurals by doubling the start of a word';
    return feature === 'past'
      ? 'ancient Greek began its perfect with such an echo'
      : 'Tagalog marks what is yet to happen this way';
  }
  if (kind !== 'renew') return KINDS[kind];
  return Object.entries(RECRUITS).find(([key]) => {
    const [marked, meaning = ''] = key.split(' ');
    return marked === feature && recruitMeans(meaning);
  })?.[1];
}

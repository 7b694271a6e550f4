import { wordMeaning } from '../grammar/lexicon.ts';
import type { ChangeContext, EntryChange, Suggestion } from '../change.ts';
import type { Language } from '../language.ts';
import { cite, reasons } from '../prose.ts';
import { encode, encodeAll, nearTwin } from '../sounds/likeness.ts';
import { syllableCount } from '../sounds/shape.ts';
import { spell } from '../sounds/spelling.ts';
import { strainGauge } from '../sounds/strain.ts';
import { tasteOf } from '../sounds/taste.ts';
import type { Form, Word } from '../word.ts';
import { inventedForms } from './coining.ts';
import { type Concept, usesOf } from './concepts.ts';
import { builtForms } from './entries.ts';
import { bySpelling, inSense } from './lexicon.ts';

const ROOTS_COMPARED = 6;
const MAX_DRAWS = 200;

function freshRoot(language: Language, context: ChangeContext): Form | undefined {
  const { phonology, words } = language;
  const taste = tasteOf(language, context.random);
  const forms = inventedForms(phonology, taste, context.random);
  const free: Form[] = [];
  for (let drawn = 0; drawn < MAX_DRAWS && free.length < ROOTS_COMPARED; drawn++) {
    const form = forms.next().value;
    if (!bySpelling(words).has(spell(form))) free.push(form);
  }
  const gauge = strainGauge(taste, encodeAll(words));
  // Per sound, or the shortest would always strain least.
  const cost = (form: Form): number =>
    gauge([], [encode(form)]) / form.length + (nearTwin(form, words) ? 0.5 : 0);
  return free.map((form) => ({ form, cost: cost(form) })).sort((a, b) => a.cost - b.cost)[0]?.form;
}

function argue(
  language: Language,
  concept: Concept,
  form: Form,
  parts: readonly Word[],
  context: ChangeContext,
): Omit<Suggestion<EntryChange>, 'change'> {
  const { words } = language;
  const { gloss, field } = concept;
  const { random } = context;
  const word = `\`${spell(form)}\``;
  const named = parts.map((part) => inSense(part, concept.parts));
  const [head, tail] = named;
  const twin = nearTwin(form, words);
  const cover = wordMeaning(words, gloss);
  const phrase = partsFor(language, concept);
  const spoken = `\`${phrase.map((each) => spell(each.form)).join(' ')}\``;
  const clipped = named.find((part) => !spell(form).includes(spell(part.form)));
  const need = cover
    ? `${cite(cover)} must now serve for “${gloss}” as well, and a listener has to guess`
    : phrase.length > 1
      ? `it takes the whole phrase ${spoken} to say “${gloss}”`
      : `we talk of ${field} with no word for “${gloss}”`;
  const merits = reasons(
    need,
    head &&
      tail &&
      random.pick([
        `anyone who knows ${cite(head)} and ${cite(tail)} can guess ${word}`,
        `${cite(head)} with ${cite(tail)} is a small picture of “${gloss}”`,
      ]),
    head && !tail && `${word} shows its kinship with ${cite(head)}`,
    !head &&
      random.pick([
        `“${gloss}” deserves a root that leans on no other word`,
        `${word} says in ${form.length} sounds what would take a phrase`,
      ]),
    !twin && `no other word comes within one sound of ${word}`,
  );
  const drawbacks = reasons(
    twin && `${word} is one slip away from ${cite(twin)}`,
    ...random.shuffle([
      !head && `nothing in ${word} tells a stranger that it means “${gloss}”`,
      clipped && `${word} is so clipped that ${cite(clipped)} is hard to hear in it`,
      syllableCount(form) > 2 && `${word} takes ${syllableCount(form)} syllables to say one thing`,
      phrase.length > 1 && `we can already say ${spoken} and be understood`,
      cover && `${cite(cover)} has covered “${gloss}” well enough so far`,
    ]),
    `there are ${words.length} words to learn already`,
  );
  return {
    name: ['a new root', 'a derived word'][parts.length] ?? 'a compound',
    question: random.pick([
      `What shall we call “${gloss}”?`,
      `Do we need a word for “${gloss}”?`,
      `How shall we say “${gloss}”?`,
    ]),
    merits,
    drawbacks: drawbacks.slice(0, 2),
  };
}

/** The words for a concept's parts in the order of a phrase, or none if one is lacking. */
function partsFor({ words, grammar }: Language, concept: Concept): Word[] {
  const found = new Set(concept.parts.flatMap((gloss) => wordMeaning(words, gloss) ?? []));
  if (found.size < concept.parts.length) return [];
  return grammar.modifiers === 'before' ? [...found].reverse() : [...found];
}

/** A word for the concept: a compound or a derivative where its parts exist, or else a new root. */
export function suggestBirth(
  language: Language,
  concept: Concept,
  context: ChangeContext,
): Suggestion<EntryChange> | undefined {
  const { random } = context;
  // What other words will be built on needs a short root of its own.
  const rootChance = Math.min(0.8, 0.17 + 0.09 * usesOf(concept.gloss));
  const chosen = random.chance(rootChance) ? [] : partsFor(language, concept);
  const built = builtForms(language, chosen, concept.class, random.chance(0.8) ? 3 : 4).find(
    (form) => !bySpelling(language.words).has(spell(form)),
  );
  const [form, parts] = built ? [built, chosen] : [freshRoot(language, context), []];
  if (!form) return undefined;
  return {
    change: {
      kind: 'entry',
      word: spell(form),
      definition: concept.definition,
      remove: false,
      class: concept.class,
      parts: parts.map((part) => spell(part.form)),
    },
    ...argue(language, concept, form, parts, context),
  };
}

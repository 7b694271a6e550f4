import type { Work } from '../pauses.ts';
import { mostChanged } from './bounds.ts';
import type { ChangeContext, ChangeRecord, Changes, Effect } from './change.ts';
import { visibleForms } from './grammar/upkeep.ts';
import type { Language } from './language.ts';
import { LAYER_RULES } from './layer-rules.ts';
import type { Layer } from './layers.ts';
import { worsenedFault } from './soundness.ts';
import { sameForm } from './sounds/shape.ts';
import { chronicle } from './words/chronicle.ts';
import { byId } from './words/lexicon.ts';

const UNFIT = 'It would make a word that is not fit for the wall.';

/** Counts from what the generation inherited, so that several small changes cannot add up. */
function tooSudden(inherited: Language, after: Language): string | null {
  const changed = inherited.words.filter(({ id, form }, at) => {
    const now = after.words[at]?.id === id ? after.words[at] : byId(after.words).get(id);
    return !sameForm(form, now?.form ?? []);
  }).length;
  const most = mostChanged(inherited.words.length);
  return changed > most
    ? `This generation would then have changed ${changed} words, and it may change only ${most}.`
    : null;
}

function isUnfit(
  before: Language,
  after: Language,
  effects: readonly Effect[],
  { isBanned }: ChangeContext,
): boolean {
  const respelt = effects.filter(({ kind }) => kind === 'born' || kind === 'form');
  if (respelt.some((effect) => isBanned(effect.after))) return true;
  if (respelt.length === 0 && before.grammar === after.grammar) return false;
  return visibleForms(after).some((form) => isBanned(form) && !visibleForms(before).includes(form));
}

interface Verdict {
  language: Language;
  record: ChangeRecord;
}

/** The one gate. A change that is refused leaves the very same language. */
export function* applyChange<L extends Layer>(
  language: Language,
  layer: L,
  change: Changes[L],
  context: ChangeContext,
): Work<Verdict> {
  const attempt = LAYER_RULES[layer].apply(language, change, context);
  const { summary } = attempt;
  const refuse = (reason: string): Verdict => ({
    language,
    record: {
      layer,
      summary: context.isBanned(summary) ? `the ${layer} would change` : summary,
      applied: false,
      reason: context.isBanned(reason) ? UNFIT : reason,
      examples: [],
      effects: [],
    },
  });
  if ('refusal' in attempt) return refuse(attempt.refusal);

  const lastChanged = { ...language.lastChanged, [layer]: language.generation };
  const { language: next, effects } = chronicle(
    language,
    { ...attempt.language, lastChanged },
    (wordId) => attempt.causes?.get(wordId) ?? summary,
  );
  yield;
  const unsettles = effects.some(({ kind }) => kind === 'form' || kind === 'retired');
  const objection =
    (unsettles ? tooSudden(context.inherited, next) : null) ??
    worsenedFault(language, next, effects);
  if (objection) return refuse(objection);
  yield;
  if (context.isBanned(summary) || isUnfit(language, next, effects, context)) return refuse(UNFIT);
  const { examples = [], rule } = attempt;
  return {
    language: next,
    record: {
      layer,
      summary,
      applied: true,
      ...(rule === undefined ? {} : { rule }),
      examples,
      effects,
    },
  };
}

/** Counts each mention. Ids of words that are not living are passed over. */
export function recordUsage(language: Language, wordIds: readonly string[]): Language {
  const spoken = wordIds.filter((id) => Object.hasOwn(language.usage, id));
  if (spoken.length === 0) return language;
  const usage = { ...language.usage };
  for (const id of spoken)
    usage[id] = { count: (usage[id]?.count ?? 0) + 1, last: language.generation };
  return { ...language, usage };
}

export function beginGeneration(language: Language): Language {
  return { ...language, generation: language.generation + 1 };
}

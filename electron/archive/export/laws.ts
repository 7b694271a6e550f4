import type { ChangeRecord } from '../../../shared/language/change.ts';
import type { Generation } from '../../../shared/language/generation.ts';
import type { DatedLaw } from '../../../shared/language/sounds/rules-file.ts';
import { applyToGraphemes, parseRules } from '../../../shared/language/sounds/rules.ts';
import { sameForm } from '../../../shared/language/sounds/shape.ts';
import { readSpelling } from '../../../shared/language/sounds/spelling.ts';
import type { Form } from '../../../shared/language/word.ts';

/** Stands for a word that sits a law out: ①, ②, ③ and so on. */
const tokenOf = (index: number): string => String.fromCodePoint(0x2460 + index);

interface Exception {
  before: Form;
  after: Form;
}

/** The words that a change left in a form that its law alone would not give. */
function exceptionsTo({ rule, effects }: ChangeRecord, traced: ReadonlySet<string>): Exception[] {
  const law = parseRules(rule ?? '');
  return effects.flatMap((effect) => {
    if (effect.kind !== 'form' || !traced.has(effect.wordId)) return [];
    const [before, after] = [readSpelling(effect.before), readSpelling(effect.after)];
    if (!before || !after || sameForm(applyToGraphemes(law, before), after)) return [];
    return [{ before, after }];
  });
}

/**
 * One generation's sound laws. Where a `traced` word was reshaped, as it is to keep it apart from
 * another, rules for that word alone carry it past the law, so the file gives its whole descent.
 */
export function lawsOf({ language, changes }: Generation, traced: ReadonlySet<string>): DatedLaw[] {
  return changes.flatMap((change) => {
    if (!change.applied) return [];
    const exceptions = exceptionsTo(change, traced);
    const lines = [
      ...exceptions.map(({ before }, at) => `${before.join(' ')} / ${tokenOf(at)} / # _ #`),
      ...(change.rule ? [change.rule] : []),
      ...exceptions.map(({ after }, at) => `${tokenOf(at)} / ${after.join(' ')}`),
    ];
    if (lines.length === 0) return [];
    return [{ generation: language.generation, summary: change.summary, rule: lines.join('\n') }];
  });
}

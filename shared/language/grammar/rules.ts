import type { LayerRules } from '../change.ts';
import { editGrammar } from './changes/apply.ts';
import type { GrammarChange } from './grammar.ts';
import { illustrate } from './illustrate.ts';
import { specifyGrammar } from './specify.ts';
import { likelyChanges } from './suggestions/likelihood.ts';
import { argue } from './suggestions/reasons.ts';

export const grammarRules: LayerRules<GrammarChange> = {
  *suggest(language, { random }, misread = []) {
    for (const change of likelyChanges(language, random, misread)) {
      const edit = editGrammar(language, change);
      if ('refusal' in edit) continue;
      const changed = { ...language, grammar: edit.grammar };
      const [example] = illustrate(language, changed, change);
      if (example) yield argue({ before: language, after: changed, change, example }, random);
    }
  },

  apply(language, change) {
    const edit = editGrammar(language, change);
    if ('refusal' in edit) return edit;
    const { summary, grammar } = edit;
    const changed = { ...language, grammar };
    const examples = illustrate(language, changed, change);
    if (examples.length === 0) return { summary, refusal: 'Nobody would hear the difference.' };
    return { summary, language: changed, examples };
  },

  specify: specifyGrammar,
};

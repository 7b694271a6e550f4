import type { LayerRules } from '../change.ts';
import { editGrammar } from './changes/apply.ts';
import type { GrammarChange } from './grammar.ts';
import { illustrate } from './illustrate.ts';
import { specifyGrammar } from './specify.ts';
import { likelyChanges } from './suggestions/likelihood.ts';
import { argue } from './suggestions/reasons.ts';

export const grammarRules: LayerRules<GrammarChange> = {
  *suggest(language, { random }) {
    for (const change of likelyChanges(language, random)) {
      const edit = editGrammar(language, change);
      if ('grammar' in edit)
        yield argue(language, { ...language, grammar: edit.grammar }, change, random);
    }
  },

  apply(language, change) {
    const edit = editGrammar(language, change);
    if ('refusal' in edit) return edit;
    const changed = { ...language, grammar: edit.grammar };
    return {
      summary: edit.summary,
      language: changed,
      examples: illustrate(language, changed, change),
    };
  },

  specify: specifyGrammar,
};

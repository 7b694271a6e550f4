import { logographyRules } from '../script/rules.ts';
import type { Changes, LayerRules } from './change.ts';
import { grammarRules } from './grammar/rules.ts';
import type { Layer } from './layers.ts';
import { applyLaw } from './sounds/enact.ts';
import { specifySounds } from './sounds/specify-sounds.ts';
import { suggestLaws } from './sounds/suggest-laws.ts';
import { applyEntry } from './words/entries.ts';
import { specifyWords } from './words/specify-words.ts';
import { suggestEntries } from './words/suggest-entries.ts';

export const LAYER_RULES: { [L in Layer]: LayerRules<Changes[L]> } = {
  phonetics: { suggest: suggestLaws, apply: applyLaw, specify: specifySounds },
  grammar: grammarRules,
  dictionary: { suggest: suggestEntries, apply: applyEntry, specify: specifyWords },
  logography: logographyRules,
};

import type { Layer } from '../../../../shared/language/layers.ts';
import * as dictionary from '../phrases/dictionary.ts';
import * as grammar from '../phrases/grammar.ts';
import * as logography from '../phrases/logography.ts';
import * as phonetics from '../phrases/phonetics.ts';
import type { Keeper, Reformer } from '../phrases/voice.ts';

export const VOICES: Record<Layer, { reformer: Reformer; keeper: Keeper }> = {
  phonetics,
  grammar,
  dictionary,
  logography,
};

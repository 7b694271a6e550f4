import type { Layer } from '../../../shared/language/layers.ts';
import { specify } from '../../../shared/language/specification.ts';
import type { Stage } from '../stage.ts';
import { abridge, glossaryOf } from './views.ts';

const MAX_SPECIFICATION = 2700;

/** The same for every request of a run, so that it is always in the model's cache. */
export function preambleOf({ bench, language }: Stage): string {
  return bench.templates.fill('preamble', { origin: language.origin.name });
}

/** What every agent at work on a layer is told first. */
export function briefingOf(stage: Stage, layer: Layer, wordIds: readonly string[]): string[] {
  const { language, bench } = stage;
  const brief = bench.templates.fill(layer, {
    generation: language.generation,
    specification: abridge(specify(language, layer), MAX_SPECIFICATION),
    words: glossaryOf(language, wordIds, stage.random('glossary')),
  });
  return [preambleOf(stage), brief];
}

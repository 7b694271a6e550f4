import type { Layer } from '../../shared/language/layers.ts';
import type { Screen, WallState } from '../../shared/protocol/wall.ts';

export const SCREEN_NAMES: Record<Screen, string> = {
  transcript: 'The argument',
  glyphs: 'The writing',
  dictionary: 'The dictionary',
};

/** The layers as a visitor would name them. */
export const LAYER_NAMES: Record<Layer, string> = {
  phonetics: 'Sounds',
  grammar: 'Grammar',
  dictionary: 'Words',
  logography: 'Signs',
};

/** The layer at work, whose colour all three screens take. */
export function layerOf(phase: WallState['phase']): Layer | undefined {
  if (phase === 'redrawing') return 'logography';
  return phase === 'opening' || phase === 'reading' || phase === 'finale' ? undefined : phase;
}

export function numeral(count: number): string {
  // Intl would load megabytes of locale data into each window for one comma.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

/** Generation 0 goes by the name of the language that was inherited. */
export function era(generation: number, origin: string): string {
  return generation === 0 ? origin : `generation ${numeral(generation)}`;
}

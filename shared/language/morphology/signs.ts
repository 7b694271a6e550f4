import { spell } from '../sounds/spelling.ts';
import { clashIn, inflectionsFor, type Morphology, type Process } from './morphology.ts';

// A sign has no sounds to change: a glyph, an ASCII symbol, or a gap such as [moon].

function extend(text: string, sign: string, process: Process): string {
  switch (process.kind) {
    case 'prefix':
      return `${spell(process.form)}-${text}`;
    case 'suffix':
      return `${text}-${spell(process.form)}`;
    case 'ablaut':
      return `${text}-${spell([process.vowel])}`;
    case 'reduplication':
      return `${text}-${sign}`;
  }
}

/** Spells the inflections out around the sign, with hyphens. */
export function inflectSign(
  morphology: Morphology,
  sign: string,
  features: readonly string[],
): string {
  return inflectionsFor(morphology, features).reduce(
    (text, { process }) => extend(text, sign, process),
    sign,
  );
}

/** Every marking under which the sign is written as `text`. */
export function analyseSign(morphology: Morphology, sign: string, text: string): string[][] {
  const grow = (written: string, from: number, features: string[]): string[][] => {
    if (!`-${text}-`.includes(`-${written}-`) || clashIn(morphology, features)) return [];
    if (written === text) return [features];
    return morphology.inflections.flatMap((inflection, at) =>
      at < from
        ? []
        : grow(extend(written, sign, inflection.process), at + 1, [
            ...features,
            ...inflection.features,
          ]),
    );
  };
  return grow(sign, 0, []);
}

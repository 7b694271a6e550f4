import type { Stage } from '../../shared/language/word.ts';
import type { WallWord } from '../../shared/protocol/wall.ts';

const MAX_STAGES = 3;

/**
 * The first stage, the last and the most telling between, each with the glyph it then had. A new
 * sound or meaning tells more than a new shape.
 */
export function milestones({ lineage, glyph: latest }: WallWord): Stage[] {
  const last = lineage.length - 1;
  const weight = ({ spelling, gloss }: Stage, at: number): number => {
    if (at === 0 || at === last) return MAX_STAGES;
    const isNew = [lineage[at - 1], lineage[last]].filter(
      (other) => other?.spelling !== spelling || other.gloss !== gloss,
    ).length;
    // Among equals, those near the middle spread the story out.
    return isNew - Math.abs(at / last - 0.5);
  };
  return lineage
    .map((stage, at) => ({ stage, at, weight: weight(stage, at) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_STAGES)
    .sort((a, b) => a.at - b.at)
    .map(({ stage, at }) => ({
      ...stage,
      glyph: at === last ? latest : lineage.slice(0, at + 1).findLast(({ glyph }) => glyph)?.glyph,
    }));
}

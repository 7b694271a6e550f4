import { useEffect, useState } from 'react';

/** Half the display's rate: smooth enough for slow motion, at half the cost without a GPU. */
const FRAME_MILLISECONDS = 1000 / 30;

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

export function ease(progress: number): number {
  return progress * progress * (3 - 2 * progress);
}

/** Calls `draw` with a rising progress that ends at 1. Returns a function that stops it. */
export function tween(
  milliseconds: number,
  draw: (progress: number) => void,
  interval = FRAME_MILLISECONDS,
): () => void {
  if (reducedMotion.matches) {
    draw(1);
    return () => undefined;
  }
  const began = performance.now();
  const timer = setInterval(() => {
    const elapsed = performance.now() - began;
    if (elapsed >= milliseconds) clearInterval(timer);
    draw(Math.min(1, elapsed / milliseconds));
  }, interval);
  return () => clearInterval(timer);
}

/** Rises from 0 to 1 whenever `occasion` changes. With no occasion or reduced motion it is 1. */
export function useProgress(occasion: unknown, milliseconds: number, interval?: number): number {
  const [reached, reach] = useState<{ occasion: unknown; progress: number }>();
  const moves = Boolean(occasion) && !reducedMotion.matches;
  useEffect(() => {
    if (!moves) return;
    return tween(milliseconds, (progress) => reach({ occasion, progress }), interval);
  }, [moves, occasion, milliseconds, interval]);
  if (!moves) return 1;
  return reached && reached.occasion === occasion ? reached.progress : 0;
}

/** How far a decision has swept down a screen. The passage and the dictionary keep the same time. */
export function useSweep(decisionId: string | undefined): number {
  return useProgress(decisionId, 4500, 125);
}

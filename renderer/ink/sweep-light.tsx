import type { ReactNode } from 'react';

/** The band of light that a change carries down a page. It is gone once `progress` reaches 1. */
export function SweepLight({ progress }: { progress: number }): ReactNode {
  if (progress >= 1) return null;
  return <span className="sweep-light" style={{ top: `${progress * 100}%` }} />;
}

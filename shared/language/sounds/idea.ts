import { type Run, soundsOf } from './shape.ts';

/** What becomes what. Either may be empty. */
export type Shift = readonly [from: Run, to: Run];

/** A law that might be made, before anyone has seen what it would do. */
export interface Idea {
  name: string;
  motive: string;
  precedent?: string | undefined;
  rare?: true | undefined;
  chain?: true | undefined;
  shifts: readonly Shift[];
  /** An environment whose only named categories are V and C; "_" is everywhere. */
  place: string;
  /** It rids the language of an oddity, which is worth doing even for one word. */
  tidies?: true;
}

export function category(runs: readonly Run[]): string {
  if (new Set(runs).size === 1) return runs[0] ?? '';
  return `[${runs.map((run) => (soundsOf(run).length === 1 ? run : `{${run}}`)).join(' ')}]`;
}

export function ruleOf({ shifts, place }: Idea): string {
  const [from, to] = [shifts.map(([each]) => each), shifts.map(([, each]) => each)];
  const text = `${category(from)} / ${category(to)}${place === '_' ? '' : ` / ${place}`}`;
  return text.replace(/ +/g, ' ').trim();
}

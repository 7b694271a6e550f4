/** What the operator window may ask. Apart from `desk.ts`, so that the preload carries no schemas. */
export const DESK_REQUESTS = [
  'view',
  'runs',
  'strikable',
  'installed',
  'check',
  'command',
] as const;

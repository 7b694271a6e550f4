// The operator's desk: what the operator window is shown, and what it may ask for.
import { z } from 'zod';
import { SEATS } from './cast.ts';
import type { Seat } from './cast.ts';
import { exhibitCommandSchema } from './operator.ts';
import type { CommandResult, ExhibitStatus, RunSummary } from './operator.ts';
import { WEEKDAYS } from './settings.ts';
import type { ProviderKind, Settings } from './settings.ts';
import { SCREENS } from './wall.ts';
import type { Screen, WallWord } from './wall.ts';

export const SECTIONS = [
  'show',
  'models',
  'language',
  'runs',
  'settings',
  'machine',
  'welcome',
] as const;
export type Section = (typeof SECTIONS)[number];

export interface LoginStatus {
  state: 'on' | 'off' | 'needs-approval' | 'unavailable';
  detail: string;
}

/** One line of the doctor's report. */
export interface Check {
  name: string;
  ok: boolean;
  /** Set on a failure that the show runs in spite of, as it does on a laptop. */
  minor?: boolean;
  detail: string;
  remedy?: string;
}

export interface DiskSpace {
  freeBytes: number;
  totalBytes: number;
}

/** The settings that the window edits. Keys and the webhook never reach it. */
export interface Everyday {
  wordsPerMinute: number;
  exchanges: number;
  models: readonly string[];
  agentModels: Partial<Record<Seat, readonly string[]>>;
  hours: Settings['hours'];
  ollamaAddress: string;
  providers: readonly { id: string; name: string; kind: ProviderKind; hasKey: boolean }[];
  /** Null when there is no webhook. */
  alertAfterMinutes: number | null;
}

export interface Machine {
  version: string;
  dataFolder: string;
  uptimeSeconds: number;
  /** Memory that the app's processes share is counted once for each. */
  appMemoryBytes: number;
  totalMemoryBytes: number;
  disk: DiskSpace | null;
}

export interface DeskView {
  status: ExhibitStatus;
  /** `order` is from left to right. */
  screens: { displays: number; order: readonly Screen[] };
  login: LoginStatus;
  everyday: Everyday;
  machine: Machine;
}

/** What is on the wall now, or would be if it had not been struck. Newest first. */
export interface Strikable {
  words: readonly Pick<WallWord, 'id' | 'spelling' | 'gloss' | 'glyph'>[];
  turns: readonly { id: string; speaker: string; text: string }[];
}

const EVERYDAY_PATHS = [
  'wall.words_per_minute',
  'conversation.exchanges',
  'models.default',
  'providers.ollama.address',
  ...SEATS.map((seat) => `agents.${seat}.models`),
  ...WEEKDAYS.map((day) => `hours.${day}`),
];

const text = z.string().max(400);
const screen = z.enum(SCREENS);
const valueSchema = z.union([text, z.number(), z.array(text).max(20).readonly(), z.null()]);

/** New values by dotted path. Null puts a setting back to its default. */
export type SettingChanges = Partial<Record<string, z.infer<typeof valueSchema>>>;

export const deskCommandSchema = z.discriminatedUnion('type', [
  ...exhibitCommandSchema.options,
  z.object({ type: z.enum(['quit', 'diagnostics', 'test-alert']) }),
  z.object({ type: z.literal('swap'), a: screen, b: screen }),
  z.object({ type: z.literal('start-at-login'), on: z.boolean() }),
  z.object({ type: z.literal('reveal'), what: z.enum(['data', 'settings', 'result']) }),
  z.object({ type: z.literal('set-key'), provider: text, key: text }),
  z.object({
    type: z.literal('change-settings'),
    changes: z.partialRecord(z.enum(EVERYDAY_PATHS), valueSchema),
  }),
]);
export type DeskCommand = z.infer<typeof deskCommandSchema>;

/** What the preload offers the operator window as `window.operator`. */
export interface DeskBridge {
  view: () => Promise<DeskView>;
  runs: () => Promise<RunSummary[]>;
  strikable: () => Promise<Strikable>;
  /** The models on one of the gallery's own servers. Null for a paid service or a silent server. */
  installed: (provider: string) => Promise<string[] | null>;
  check: () => Promise<Check[]>;
  command: (command: DeskCommand) => Promise<CommandResult>;
}

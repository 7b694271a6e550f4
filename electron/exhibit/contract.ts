import type {
  CommandResult,
  ExhibitCommand,
  ExhibitStatus,
  RunSummary,
} from '../../shared/protocol/operator.ts';
import type { WallState } from '../../shared/protocol/wall.ts';
import type { WallFeed } from '../broadcast/broadcaster.ts';

/** The whole installation without its windows. The desktop app and `run --serve` each drive one. */
export interface Exhibit {
  readonly wall: WallFeed;
  /** Resolves when a set number of generations has been made and shown. */
  readonly finished: Promise<void>;
  status(): ExhibitStatus;
  /** Calls back whenever the status may have changed. Returns a way to stop. */
  onStatus(listener: () => void): () => void;
  /** The wall as it would be with nothing struck, for the operator alone. */
  unstruck(): WallState;
  /** Newest first. */
  runs(): Promise<RunSummary[]>;
  /** Never rejects: a failure is a result. */
  command(command: ExhibitCommand): Promise<CommandResult>;
  stop(): Promise<void>;
}

import type { Language } from '../../shared/language/language.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import type { ExhibitStatus } from '../../shared/protocol/operator.ts';
import { reduce } from '../../shared/protocol/reducer.ts';
import {
  AT_REST,
  type PastPassage,
  type Presentation,
  type WallState,
} from '../../shared/protocol/wall.ts';
import type { Clock } from '../support/clock.ts';
import type { Broadcaster } from './broadcaster.ts';
import { type Censor, createCensor } from './censor.ts';
import { type Cue, Director } from './director.ts';
import { Pacer } from './pacer.ts';
import { wallLanguage } from './wall-language.ts';

/** What the wall shows before anything has been said. */
interface Opening {
  language: Language;
  pastPassages: readonly PastPassage[];
}

export function openingState(
  { language, pastPassages }: Opening,
  presentation: Presentation,
): WallState {
  return {
    presentation,
    generation: language.generation,
    language: wallLanguage(language),
    pastPassages,
    ...AT_REST,
  };
}

interface StageOptions {
  wall: Broadcaster;
  opening: Opening;
  struck: ExhibitStatus['struck'];
  clock: Clock;
  wordsPerMinute: () => number;
  onProgress: () => void;
}

/** Carries one run, live or replayed, from the router to the wall: direct, pace, censor, publish. */
export class Stage {
  readonly pacer: Pacer;
  readonly #options: StageOptions;
  readonly #director: Director;
  #struck: ExhibitStatus['struck'];
  #language: Language;
  /** The wall as it would be with nothing struck, so that a strike can be undone. */
  #whole: WallState;
  #censor: Censor;

  constructor(options: StageOptions) {
    const { wall, opening, struck, clock, wordsPerMinute } = options;
    this.#options = options;
    this.#language = opening.language;
    this.#director = new Director(opening.language);
    this.#whole = openingState(opening, wall.state.presentation);
    this.#struck = struck;
    this.#censor = createCensor(struck, this.#whole.language.words);
    this.#showWhole();
    this.pacer = new Pacer({ clock, wordsPerMinute, release: (cue) => this.#release(cue) });
  }

  /** The language that the wall has reached. The engine may be further on. */
  get language(): Language {
    return this.#language;
  }

  get whole(): WallState {
    return this.#whole;
  }

  get censor(): Censor {
    return this.#censor;
  }

  /** The router's route to the screens. It waits while the wall is far behind. */
  show(event: EngineEvent): Promise<void> {
    return this.pacer.add(this.#director.cuesFor(event));
  }

  strike(struck: ExhibitStatus['struck']): void {
    this.#struck = struck;
    this.#censor = createCensor(struck, this.#whole.language.words);
    this.#showWhole();
  }

  #showWhole(): void {
    const { wall } = this.#options;
    wall.reset({ ...this.#censor(this.#whole), presentation: wall.state.presentation });
  }

  #release({ event, language }: Cue): void {
    const before = this.#whole;
    this.#whole = reduce(before, event);
    if (language) {
      this.#language = language;
      // A struck word may just have changed its form, or be named one last time as it retires.
      this.#censor = createCensor(this.#struck, [
        ...before.language.words,
        ...this.#whole.language.words,
      ]);
    }
    if (event.type === 'turn-began' && this.#struck.turns.includes(event.speaker.id)) return;
    this.#options.wall.publish(this.#censor(event));
    if (before.phase !== this.#whole.phase || before.generation !== this.#whole.generation) {
      this.#options.onProgress();
    }
  }
}

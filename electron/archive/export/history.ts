import type { ChangeRecord } from '../../../shared/language/change.ts';
import type { Generation } from '../../../shared/language/generation.ts';
import type { Health } from '../../../shared/language/health.ts';
import type { Language } from '../../../shared/language/language.ts';
import type { DatedLaw } from '../../../shared/language/sounds/rules-file.ts';
import { lawsOf } from './laws.ts';
import type { Redactor } from './redactor.ts';

const MILESTONES = 8;
const MAX_PLOTTED = 240;
const ERAS = 22;

interface Landmark {
  generation: number;
  change: ChangeRecord;
}

/** Closer together at the start, where the reader can still follow each step. */
function milestonesTo(last: number): Set<number> {
  const inner = Array.from({ length: MILESTONES - 1 }, (_, at) => {
    const generation = Math.round(last * (at / (MILESTONES - 1)) ** 2);
    return Number(generation.toPrecision(2));
  });
  return new Set([...inner, last]);
}

/** What the export keeps of a run as it reads it. Only the text of the laws grows with its length. */
export class History {
  readonly laws: DatedLaw[] = [];
  /** The language at a few generations, the first and the last among them. */
  readonly stages: Language[] = [];
  readonly health: (Health & { generation: number })[] = [];
  readonly totals = { turns: 0, laws: 0, coined: 0, retired: 0, drafts: 0 };
  readonly models = new Set<string>();
  readonly #landmarks = new Map<number, Landmark>();
  readonly #milestones: ReadonlySet<number>;
  readonly #last: number;
  readonly #redactor: Redactor;
  #traced: ReadonlySet<string> = new Set();

  constructor(last: number, redactor: Redactor) {
    this.#last = last;
    this.#redactor = redactor;
    this.#milestones = milestonesTo(last);
  }

  /** From each stretch of the run, the sound law that reached most words. */
  get landmarks(): Landmark[] {
    return [...this.#landmarks.values()];
  }

  add(record: Generation): void {
    const { language, health, changes, transcripts, redrawings } = record;
    const { generation } = language;
    if (generation === 0)
      this.#traced = new Set(this.#redactor.wordsOf(language).map(({ id }) => id));
    if (this.#milestones.has(generation)) this.stages.push(language);
    if (generation === this.#last || generation % Math.ceil(this.#last / MAX_PLOTTED) === 0)
      this.health.push({ ...health, generation });
    for (const law of lawsOf(record, this.#traced))
      this.laws.push({ ...law, summary: this.#redactor.text(law.summary, language) });

    const turns = Object.values(transcripts).flat();
    for (const { model } of turns) this.models.add(model);
    this.totals.turns += turns.length;
    this.totals.drafts += redrawings.flatMap(({ drafts }) => drafts).length;
    for (const change of changes) this.#count(generation, change);
  }

  #count(generation: number, change: ChangeRecord): void {
    for (const { kind } of change.effects) {
      if (kind === 'born') this.totals.coined++;
      if (kind === 'retired') this.totals.retired++;
    }
    if (!change.applied || !change.rule) return;
    this.totals.laws++;
    const era = Math.ceil((generation / this.#last) * ERAS);
    if (change.effects.length > (this.#landmarks.get(era)?.change.effects.length ?? -1))
      this.#landmarks.set(era, { generation, change });
  }
}

import { isDeepStrictEqual } from 'node:util';
import type { Settings } from '../../shared/protocol/settings.ts';
import type { WebView } from '../broadcast/web-view.ts';
import type { WebSource } from '../broadcast/web/routes.ts';
import { messageOf, type ProblemReporter } from '../support/reporting.ts';

const PROBLEM_KEY = 'web-view';

/** Keeps the web view as the settings want it: off, on this machine, or on the network. */
export class WebSwitch {
  readonly #source: Omit<WebSource, 'buildFont'>;
  readonly #problems: ProblemReporter;
  #view: WebView | undefined;
  #applied: Settings['web'] | undefined;
  #switching: Promise<void> = Promise.resolve();

  constructor(source: Omit<WebSource, 'buildFont'>, problems: ProblemReporter) {
    this.#source = source;
    this.#problems = problems;
  }

  get view(): WebView | undefined {
    return this.#view;
  }

  /** A failure is a problem for the operator, and the next call tries again. */
  follow(wanted: Settings['web']): Promise<void> {
    this.#switching = this.#switching
      .then(() => this.switchTo(wanted))
      .catch((error: unknown) =>
        this.#problems.raise({
          key: PROBLEM_KEY,
          message: `The web view could not start. ${messageOf(error)}`,
          remedy: 'Choose another port under [web] in the settings.',
        }),
      );
    return this.#switching;
  }

  async switchTo(wanted: Settings['web']): Promise<void> {
    if (isDeepStrictEqual(wanted, this.#applied)) return;
    await this.#view?.close();
    this.#view = this.#applied = undefined;
    if (wanted.enabled) {
      const { startWebView } = await import('../broadcast/web-view.ts');
      const { buildFont } = await import('../archive/workshop.ts');
      this.#view = await startWebView({ ...this.#source, buildFont, ...wanted });
    }
    this.#applied = wanted;
    this.#problems.clear(PROBLEM_KEY);
  }

  close(): Promise<void> {
    return this.follow({ enabled: false, port: 0, network: false });
  }
}

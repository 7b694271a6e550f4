import type { EngineEvent } from '../../shared/protocol/engine-event.ts';

export interface Route {
  name: string;
  deliver(event: EngineEvent): void | Promise<void>;
}

export interface Router {
  /** Resolves once every route has had the event. Never rejects. */
  send(event: EngineEvent): Promise<void>;
}

/** Every route gets every event, in the order sent and one route after another. */
export function createRouter(
  routes: readonly Route[],
  onFailure: (route: string, error: unknown) => void,
): Router {
  let latest = Promise.resolve();

  async function deliver(event: EngineEvent): Promise<void> {
    for (const route of routes) {
      try {
        await route.deliver(event);
      } catch (error) {
        onFailure(route.name, error);
      }
    }
  }

  return { send: (event) => (latest = latest.then(() => deliver(event))) };
}

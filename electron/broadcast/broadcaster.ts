import { reduce } from '../../shared/protocol/reducer.ts';
import type { WallEvent, WallMessage, WallState } from '../../shared/protocol/wall.ts';

/** How many messages a screen may leave unconfirmed before it is sent no more. */
export const MAX_UNCONFIRMED = 256;

export interface Subscription {
  /** Says that the screen has taken in everything up to this sequence number. */
  confirm(sequence: number): void;
  close(): void;
}

export interface WallFeed {
  readonly state: WallState;
  /** Sends the current state at once, then every later event, once each and in order. */
  subscribe(send: (message: WallMessage) => void): Subscription;
}

interface Subscriber {
  send: (message: WallMessage) => void;
  sent: number;
  confirmed: number;
}

/**
 * Holds what the wall shows. Nothing is queued for a slow screen: it is passed over, and gets the
 * whole state when it has caught up.
 */
export class Broadcaster implements WallFeed {
  #state: WallState;
  #sequence = 0;
  #wholeMessage: WallMessage | undefined;
  readonly #subscribers = new Set<Subscriber>();

  constructor(state: WallState) {
    this.#state = state;
  }

  get state(): WallState {
    return this.#state;
  }

  subscribe(send: (message: WallMessage) => void): Subscription {
    const subscriber = { send, sent: this.#sequence, confirmed: this.#sequence };
    this.#subscribers.add(subscriber);
    this.#deliver(subscriber, this.#whole());
    return {
      confirm: (sequence) => {
        subscriber.confirmed = Math.min(sequence, subscriber.sent);
        const missedSome = subscriber.sent < this.#sequence;
        if (missedSome && subscriber.confirmed === subscriber.sent) {
          subscriber.confirmed = this.#sequence;
          this.#deliver(subscriber, this.#whole());
        }
      },
      close: () => void this.#subscribers.delete(subscriber),
    };
  }

  publish(event: WallEvent): void {
    this.#state = reduce(this.#state, event);
    this.#broadcast({ type: 'event', sequence: ++this.#sequence, event });
  }

  /** Replaces everything on the wall, as when another run begins. */
  reset(state: WallState): void {
    this.#state = state;
    this.#sequence++;
    this.#broadcast(this.#whole());
  }

  /** Screens that join together get the same object, so that it is encoded once. */
  #whole(): WallMessage {
    if (this.#wholeMessage?.sequence !== this.#sequence) {
      this.#wholeMessage = { type: 'state', sequence: this.#sequence, state: this.#state };
    }
    return this.#wholeMessage;
  }

  #broadcast(message: WallMessage): void {
    for (const subscriber of this.#subscribers) {
      const inStep = subscriber.sent === message.sequence - 1;
      if (inStep && subscriber.sent - subscriber.confirmed < MAX_UNCONFIRMED) {
        this.#deliver(subscriber, message);
      }
    }
  }

  #deliver(subscriber: Subscriber, message: WallMessage): void {
    if (!this.#subscribers.has(subscriber)) return;
    subscriber.sent = message.sequence;
    try {
      subscriber.send(message);
    } catch {
      // A screen that cannot be reached subscribes again when it is back.
      this.#subscribers.delete(subscriber);
    }
  }
}

import type { IpcMainEvent, MessagePortMain, WebContents } from 'electron';
import { z } from 'zod';
import type { WallMessage } from '../../../shared/protocol/wall.ts';
import type { WallFeed } from '../../broadcast/broadcaster.ts';
import { CHANNELS, type Parcel } from './channels.ts';

const sequenceSchema = z.int().min(0);

export interface Supply {
  feed: Promise<WallFeed>;
  /** What a screen shows until there is a feed. */
  afterimage: string | undefined;
}

/** The three screens get the same message, which is encoded once. */
const parcels = new WeakMap<WallMessage, Parcel>();

function parcelOf(message: WallMessage): Parcel {
  let parcel = parcels.get(message);
  if (!parcel) {
    parcel = { json: JSON.stringify(message), sequence: message.sequence };
    parcels.set(message, parcel);
  }
  return parcel;
}

/** Returns a way to stop. The port also closes by itself when its page goes. */
function stream(port: MessagePortMain, { feed, afterimage }: Supply): () => void {
  if (afterimage) port.postMessage({ json: afterimage, sequence: null } satisfies Parcel);
  const subscribed = feed.then((wall) => {
    const subscription = wall.subscribe((message) => port.postMessage(parcelOf(message)));
    port.on('message', ({ data }) => {
      const sequence = sequenceSchema.safeParse(data);
      if (sequence.success) subscription.confirm(sequence.data);
    });
    port.start();
    return subscription;
  });
  const unsubscribe = (): void => void subscribed.then((subscription) => subscription.close());
  port.once('close', unsubscribe);
  return () => {
    unsubscribe();
    port.close();
  };
}

/** Listens to one screen's own top frame and to nothing else. It has one subscription at a time. */
export function connectScreen(
  contents: WebContents,
  url: string,
  supply: Supply,
  onBeat: (drawing: boolean) => void,
): void {
  const isGenuine = ({ senderFrame }: IpcMainEvent): boolean =>
    senderFrame?.parent === null && senderFrame.url === url;
  let stop: (() => void) | undefined;

  contents.ipc.on(CHANNELS.subscribe, (event) => {
    const [port] = event.ports;
    if (!port || !isGenuine(event)) return;
    stop?.();
    stop = stream(port, supply);
  });
  contents.ipc.on(CHANNELS.beat, (event, drawing: unknown) => {
    if (isGenuine(event)) onBeat(drawing === true);
  });
}

import type { IpcMainEvent, MessagePortMain, WebContents } from 'electron';
import { z } from 'zod';
import type { WallFeed } from '../../broadcast/broadcaster.ts';
import { CHANNELS } from './channels.ts';

const sequenceSchema = z.int().min(0);

/** Returns a way to stop. The port also closes by itself when its page goes. */
function stream(port: MessagePortMain, feed: Promise<WallFeed>): () => void {
  const subscribed = feed.then((wall) => {
    const subscription = wall.subscribe((message) => port.postMessage(message));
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
  feed: Promise<WallFeed>,
  onBeat: (drawing: boolean) => void,
): void {
  const isGenuine = ({ senderFrame }: IpcMainEvent): boolean =>
    senderFrame?.parent === null && senderFrame.url === url;
  let stop: (() => void) | undefined;

  contents.ipc.on(CHANNELS.subscribe, (event) => {
    const [port] = event.ports;
    if (!port || !isGenuine(event)) return;
    stop?.();
    stop = stream(port, feed);
  });
  contents.ipc.on(CHANNELS.beat, (event, drawing: unknown) => {
    if (isGenuine(event)) onBeat(drawing === true);
  });
}

import type { WallBridge, WallMessage } from '../../shared/protocol/wall.ts';

declare global {
  interface Window {
    wall?: WallBridge;
  }
}

const RETRY_MILLISECONDS = 2000;

/** Listens to the desktop app, or else to the server that sent the page. */
export function connect(receive: (message: WallMessage) => void): void {
  const read = (json: string): void => receive(JSON.parse(json) as WallMessage);
  if (window.wall) {
    window.wall.subscribe(read);
    return;
  }
  const events = new EventSource('/events');
  events.onmessage = ({ data }: MessageEvent<string>) => read(data);
  // A browser tries again after a dropped connection, but gives up for good on a busy server.
  events.onerror = () => {
    events.close();
    setTimeout(connect, RETRY_MILLISECONDS, receive);
  };
}

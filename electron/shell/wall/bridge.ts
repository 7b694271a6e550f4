import { contextBridge, ipcRenderer } from 'electron';
import type { WallBridge, WallMessage } from '../../../shared/protocol/wall.ts';
import { BEAT_MS, CHANNELS } from './channels.ts';

/** A timer shows that the page's thread turns. Only a frame shows that anything is being drawn. */
function beat(): void {
  let frame: 'awaited' | 'drawn' = 'drawn';
  setInterval(() => {
    // React empties the page when rendering throws.
    const showing = document.querySelector('[data-screen]') !== null;
    ipcRenderer.send(CHANNELS.beat, frame === 'drawn' && showing);
    if (frame === 'awaited') return;
    frame = 'awaited';
    requestAnimationFrame(() => (frame = 'drawn'));
  }, BEAT_MS);
}

/** Runs in the preload of each screen. */
export function exposeWall(): void {
  const bridge: WallBridge = {
    subscribe(listener) {
      const { port1: near, port2: far } = new MessageChannel();
      near.onmessage = ({ data }: MessageEvent<WallMessage>) => {
        listener(data);
        near.postMessage(data.sequence);
      };
      ipcRenderer.postMessage(CHANNELS.subscribe, null, [far]);
      return () => near.close();
    },
  };
  contextBridge.exposeInMainWorld('wall', bridge);
  beat();
}

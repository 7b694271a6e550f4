import { contextBridge, ipcRenderer } from 'electron';
import type { WallBridge } from '../../../shared/protocol/wall.ts';
import { BEAT_MS, CHANNELS, type Parcel } from './channels.ts';

/** React empties the page when rendering throws. */
const isShowing = (): boolean => document.querySelector('[data-screen]') !== null;

/** A timer shows that the page's thread turns. Only a frame shows that anything is being drawn. */
function beat(): void {
  let frame: 'awaited' | 'drawn' = 'drawn';
  setInterval(() => {
    ipcRenderer.send(CHANNELS.beat, frame === 'drawn' && isShowing());
    // Out of hours no frame is expected, and asking for one would wake the whole pipeline.
    if (frame === 'awaited' || document.querySelector('[data-state=closed]')) return;
    frame = 'awaited';
    requestAnimationFrame(() => (frame = 'drawn'));
  }, BEAT_MS);
}

/** The engine waits for the first picture, so that is reported at once. */
function beatWhenFirstDrawn(): void {
  const observer = new MutationObserver(() => {
    if (!isShowing()) return;
    observer.disconnect();
    requestAnimationFrame(() => requestAnimationFrame(() => ipcRenderer.send(CHANNELS.beat, true)));
  });
  observer.observe(document, { childList: true, subtree: true });
}

/** Runs in the preload of each screen. */
export function exposeWall(): void {
  const bridge: WallBridge = {
    subscribe(listener) {
      const { port1: near, port2: far } = new MessageChannel();
      near.onmessage = ({ data }: MessageEvent<Parcel>) => {
        listener(data.json);
        near.postMessage(data.sequence);
      };
      ipcRenderer.postMessage(CHANNELS.subscribe, null, [far]);
      return () => near.close();
    },
  };
  contextBridge.exposeInMainWorld('wall', bridge);
  beat();
  beatWhenFirstDrawn();
}

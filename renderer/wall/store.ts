import { create } from 'zustand';
import { reduce } from '../../shared/protocol/reducer.ts';
import type { WallBridge, WallMessage, WallState } from '../../shared/protocol/wall.ts';

declare global {
  interface Window {
    wall?: WallBridge;
  }
}

export const useStore = create<{ wall: WallState | null }>(() => ({ wall: null }));

function receive(message: WallMessage): void {
  useStore.setState(({ wall }) => ({
    wall: message.type === 'state' ? message.state : wall && reduce(wall, message.event),
  }));
}

export function connect(): void {
  if (window.wall) window.wall.subscribe(receive);
  else
    new EventSource('/events').onmessage = ({ data }) =>
      receive(JSON.parse(data as string) as WallMessage);
}

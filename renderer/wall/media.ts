import { useSyncExternalStore } from 'react';

/** A small window, or a phone held either way. */
const handheld = matchMedia('(max-width: 500px), (pointer: coarse) and (max-height: 500px)');

function onChange(listener: () => void): () => void {
  handheld.addEventListener('change', listener);
  return () => handheld.removeEventListener('change', listener);
}

/**
 * Whether the page is on a phone, where a screen is set narrower and may run on downwards. A pane
 * of the desktop app never is, however narrow.
 */
export function useHandheld(): boolean {
  return useSyncExternalStore(onChange, () => handheld.matches && !window.wall);
}

import { contextBridge, ipcRenderer } from 'electron';
import { DESK_REQUESTS } from '../../../shared/protocol/desk-requests.ts';

/** Runs in the preload of the operator window. */
export function exposeOperator(): void {
  const requests = DESK_REQUESTS.map((name) => [
    name,
    (payload: unknown) => ipcRenderer.invoke(`operator:${name}`, payload),
  ]);
  contextBridge.exposeInMainWorld('operator', Object.fromEntries(requests));
}

import { contextBridge, ipcRenderer } from 'electron';

/** Runs in the preload of the operator window. */
export function exposeOperator(): void {
  contextBridge.exposeInMainWorld('operator', { view: () => ipcRenderer.invoke('operator:view') });
}

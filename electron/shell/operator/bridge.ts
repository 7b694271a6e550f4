import { contextBridge, ipcRenderer } from 'electron';
import type { DeskBridge } from '../../../shared/protocol/desk.ts';

/** Runs in the preload of the operator window. */
export function exposeOperator(): void {
  const bridge: DeskBridge = {
    view: () => ipcRenderer.invoke('operator:view'),
    runs: () => ipcRenderer.invoke('operator:runs'),
    strikable: () => ipcRenderer.invoke('operator:strikable'),
    check: () => ipcRenderer.invoke('operator:check'),
    command: (command) => ipcRenderer.invoke('operator:command', command),
  };
  contextBridge.exposeInMainWorld('operator', bridge);
}

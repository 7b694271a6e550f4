import { app, type Event, Menu, session } from 'electron';

const OUTSIDE = ['http', 'https', 'ws', 'wss', 'file'].map((scheme) => `${scheme}://*/*`);

const refuse = (event: Event): void => event.preventDefault();

/** Must run before the app is ready, or Electron builds its own menu first. */
export function replaceDefaultMenu(): void {
  // The default menu's shortcuts reload, zoom and quit. On macOS pasting a key needs an Edit menu.
  Menu.setApplicationMenu(null);
  if (process.platform !== 'darwin') return;
  void app.whenReady().then(() => {
    const about = { label: app.name, submenu: [{ role: 'about' as const }] };
    Menu.setApplicationMenu(Menu.buildFromTemplate([about, { role: 'editMenu' }]));
  });
}

/** Applies to every page the app will ever open. Models are called from Node, not from a page. */
export function confinePages(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.setDevicePermissionHandler(() => false);
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.on('will-download', refuse);
  defaultSession.webRequest.onBeforeRequest({ urls: OUTSIDE }, (_request, answer) =>
    answer({ cancel: true }),
  );
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-frame-navigate', refuse);
    contents.on('will-redirect', refuse);
    contents.on('will-attach-webview', refuse);
  });
}

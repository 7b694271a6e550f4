// The baseline: one full-screen window on each display, with one line to show that it has painted.
import { app, BrowserWindow, screen } from 'electron';

const PAGE = `data:text/html,<p style="color:white;font-size:40px;margin:50px">Blank</p>`;

void app.whenReady().then(() => {
  for (const { bounds } of screen.getAllDisplays()) {
    const options = { ...bounds, fullscreen: true, frame: false, backgroundColor: '#000' };
    void new BrowserWindow(options).loadURL(PAGE);
  }
});

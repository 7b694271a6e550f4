import { resolve } from 'node:path';
import { defineConfig } from 'vite';

const at = (path: string): string => resolve(import.meta.dirname, path);

// Everything is bundled, so the app and the command start without reading node_modules.
export default defineConfig({
  root: at('renderer'),
  logLevel: 'warn',
  builder: {},
  environments: {
    client: {
      build: {
        outDir: at('dist/renderer'),
        emptyOutDir: true,
        target: 'es2022',
        // The content security policy allows no data: addresses.
        assetsInlineLimit: 0,
        license: { fileName: 'licenses.md' },
        rolldownOptions: {
          input: ['index', 'phone', 'operator'].map((page) => at(`renderer/${page}.html`)),
        },
      },
    },
    ssr: {
      resolve: { noExternal: true, external: ['electron'] },
      build: {
        outDir: at('dist/node'),
        emptyOutDir: true,
        target: 'node20',
        license: { fileName: 'licenses.md' },
        rolldownOptions: {
          input: {
            main: at('electron/main.ts'),
            cli: at('electron/cli/main.ts'),
            workshop: at('electron/archive/workshop-thread.ts'),
          },
        },
      },
    },
    // A sandboxed preload cannot be an ES module.
    preload: {
      consumer: 'server',
      resolve: { noExternal: true, external: ['electron'] },
      build: {
        outDir: at('dist/preload'),
        emptyOutDir: true,
        rolldownOptions: {
          input: at('electron/preload.ts'),
          output: { format: 'cjs', entryFileNames: 'preload.cjs' },
        },
      },
    },
  },
});

import { chmod } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type BuildEnvironmentOptions, defineConfig, type EnvironmentOptions } from 'vite';

const at = (path: string): string => resolve(import.meta.dirname, path);

const pages = (names: string[], build: BuildEnvironmentOptions): EnvironmentOptions => ({
  consumer: 'client',
  build: {
    ...build,
    outDir: at('dist/renderer'),
    target: 'es2022',
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    rolldownOptions: {
      ...build.rolldownOptions,
      input: names.map((page) => at(`renderer/${page}.html`)),
    },
  },
});

// Everything is bundled, so the app and the command start without reading node_modules.
export default defineConfig({
  root: at('renderer'),
  logLevel: 'warn',
  builder: {},
  plugins: [
    {
      // npm sets the mode only when it makes the link, which a git install does before unpacking.
      name: 'executable-command',
      applyToEnvironment: ({ name }) => name === 'ssr',
      writeBundle: () => chmod(at('dist/node/cli.js'), 0o755),
    },
  ],
  environments: {
    // All that the wall needs at first is in one chunk: each file costs a launch three requests.
    client: pages(['index'], {
      emptyOutDir: true,
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        output: { codeSplitting: { groups: [{ name: 'wall', tags: ['$initial'] }] } },
      },
    }),
    controls: pages(['phone', 'operator'], {
      emptyOutDir: false,
      license: { fileName: 'licenses-controls.md' },
    }),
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

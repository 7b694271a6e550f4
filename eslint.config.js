import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.{ts,tsx}', '**/*.fixture.ts', 'e2e/**'];

/** The folders of electron/ that each one may import. All may import shared/ and support. */
const mayImport = {
  support: [],
  settings: [],
  models: [],
  archive: [],
  broadcast: [],
  engine: ['models'],
  operations: ['settings', 'models', 'archive'],
  exhibit: ['settings', 'models', 'archive', 'broadcast', 'engine', 'operations'],
  cli: ['settings', 'models', 'archive', 'broadcast', 'engine', 'operations', 'exhibit'],
  shell: ['settings', 'models', 'archive', 'broadcast', 'engine', 'operations', 'exhibit'],
};

const ban = (regex, message) => ({ regex, message });
const electron = ban('^electron$', 'Only the shell, main.ts and preload.ts import Electron.');
const sdks = ban('^(ollama|openai|@google/)', 'Provider SDKs stay in electron/models.');
const node = ban('^node:', 'This folder runs without Node.');
const mainProcess = ban('/electron/', 'This folder knows nothing of the main process.');
const views = ban('/renderer/|^react|^zustand', 'Views stay in renderer/.');

const restrict = (files, patterns) => ({
  files,
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const folderRules = Object.entries(mayImport).map(([folder, allowed]) => {
  const others = Object.keys(mayImport).filter(
    (other) => ![folder, 'support', ...allowed].includes(other),
  );
  return restrict(
    [`electron/${folder}/**`],
    [
      ban(`^(\\.\\./)+(${others.join('|')})/`, `See docs/architecture.md for what ${folder} uses.`),
      views,
      ...(folder === 'shell' ? [] : [electron]),
      ...(folder === 'models' ? [] : [sdks]),
    ],
  );
});

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.test.{ts,tsx}', '**/*.fixture.ts', 'e2e/**/*.ts'],
    extends: [tseslint.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  { files: ['renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  restrict(['renderer/**/*.{ts,tsx}'], [node, electron, sdks, mainProcess]),
  restrict(['shared/**'], [node, electron, sdks, mainProcess, views]),
  {
    files: ['shared/**'],
    ignores: tests,
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'process',
        'Buffer',
        'fetch',
        'Date',
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  folderRules,
);

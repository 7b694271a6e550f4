// Node finds only a default export in the package's main file and Vite only named ones, so the
// module is imported by its path, which has the same exports for both.
declare module 'opentype.js/dist/opentype.mjs' {
  export * from 'opentype.js';
}

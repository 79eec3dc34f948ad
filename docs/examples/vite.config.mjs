import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export default defineConfig({
  cacheDir: inProject('node_modules/.vite/example'),
  server: { host: '127.0.0.1' },
  // An app that has installed Blobwright needs no alias. Here it stands for the sources.
  resolve: {
    alias: {
      'blobwright/auto': inProject('polyfills/entries/auto.ts'),
      'blobwright/zip': inProject('adapters/zip.ts'),
      blobwright: inProject('adapters/index.ts'),
    },
  },
});

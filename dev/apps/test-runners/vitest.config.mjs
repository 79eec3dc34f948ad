import { defineConfig } from 'vitest/config';
import setup from './setup.js';

const ENVIRONMENTS = { 'vitest-jsdom': 'jsdom', 'vitest-happy-dom': 'happy-dom' };

export default defineConfig({
  resolve: { alias: [{ find: /^file-saver$/, replacement: setup.fileSaver }] },
  test: {
    environment: ENVIRONMENTS[process.env.RUNNER],
    include: setup.testFiles,
    testTimeout: setup.testTimeout,
    setupFiles: setup.setupFiles,
    globals: true,
  },
});

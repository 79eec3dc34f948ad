import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import setup from './setup.js';

const { RUNNER, SETUP, BROWSER_PATH: executablePath } = process.env;

const inBrowser = (browser, launchOptions) => ({
  browser: {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    api: { host: '127.0.0.1' },
    provider: playwright({ launchOptions }),
    instances: [{ browser }],
  },
});

const RUNNERS = {
  'vitest-jsdom': { environment: 'jsdom' },
  'vitest-happy-dom': { environment: 'happy-dom' },
  // With one worker, Vitest 4 runs all files in one context, and support.js would add its hooks once.
  'vitest-vm-threads': { environment: 'jsdom', pool: 'vmThreads', maxWorkers: 2 },
  'vitest-chromium': inBrowser('chromium', { executablePath }),
  'vitest-firefox': inBrowser(
    'firefox',
    executablePath && { channel: 'moz-firefox', executablePath },
  ),
};

export default defineConfig({
  // A browser has no `process`.
  define: RUNNERS[RUNNER].browser && { 'process.env.RUNNER': JSON.stringify(RUNNER) },
  resolve: { alias: [{ find: /^file-saver$/, replacement: setup.fileSaver }] },
  test: {
    ...RUNNERS[RUNNER],
    ...(SETUP === 'node' && { environment: 'node' }),
    include: setup.testFiles,
    testTimeout: setup.testTimeout,
    setupFiles: setup.setupFiles,
    globals: true,
  },
});

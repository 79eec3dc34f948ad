import { availableParallelism } from 'node:os';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { installedBrowser } from './conformance/engines/system/installed-browser.ts';

// Without a setting or a browser on PATH, Playwright uses its own build.
const chromium =
  process.env.BLOBWRIGHT_CHROMIUM ?? installedBrowser('chromium', 'chromium-browser');
const firefox = process.env.BLOBWRIGHT_FIREFOX ?? installedBrowser('firefox-esr', 'firefox');

/** How long a test waits for what is due. It is only there to end a hang: no test measures time. */
const patience = {
  expect: { poll: { timeout: 60_000 } },
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

const inBrowser = (browser, groupOrder, launchOptions) => ({
  test: {
    ...patience,
    name: browser,
    include: ['{adapters,polyfills}/**/*.browser.test.ts'],
    sequence: { groupOrder },
    fileParallelism: false,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      provider: playwright({ launchOptions }),
      instances: [{ browser }],
    },
  },
});

// The groups run one after another: browsers drop downloads when they are starved of CPU.
export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...patience,
          name: 'unit',
          // By default Vitest leaves one core idle, which may be one of two.
          maxWorkers: availableParallelism(),
          include: ['**/*.test.ts'],
          exclude: ['**/node_modules', 'dev/apps', '**/*.{browser,e2e,sampled,slow}.test.ts'],
        },
      },
      inBrowser('chromium', 1, { executablePath: chromium }),
      inBrowser('firefox', 2, firefox && { channel: 'moz-firefox', executablePath: firefox }),
      {
        test: {
          ...patience,
          name: 'e2e',
          include: [`**/*.{${process.env.BLOBWRIGHT_SLOW ? 'slow' : 'e2e'},sampled}.test.ts`],
          sequence: { groupOrder: 3 },
          fileParallelism: false,
        },
      },
    ],
  },
});

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';

/** A browser named by its setting or found on PATH; else Playwright uses its own build. */
function findBrowser(setting, ...names) {
  const folders = process.env.PATH.split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env[setting] ?? candidates.find(existsSync);
}

const chromium = findBrowser('BLOBWRIGHT_CHROMIUM', 'chromium', 'chromium-browser');
const firefox = findBrowser('BLOBWRIGHT_FIREFOX', 'firefox-esr', 'firefox');

const inBrowser = (browser, groupOrder, launchOptions) => ({
  test: {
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
          name: 'unit',
          include: ['**/*.test.ts'],
          exclude: ['node_modules', '**/*.{browser,e2e,slow}.test.ts'],
          testTimeout: 30_000,
        },
      },
      inBrowser('chromium', 1, { executablePath: chromium }),
      inBrowser('firefox', 2, firefox && { channel: 'moz-firefox', executablePath: firefox }),
      {
        test: {
          name: 'e2e',
          include: [process.env.BLOBWRIGHT_SLOW ? '**/*.slow.test.ts' : '**/*.e2e.test.ts'],
          sequence: { groupOrder: 3 },
          fileParallelism: false,
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});

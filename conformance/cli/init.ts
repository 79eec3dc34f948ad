import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { EXIT } from './conclude.ts';

const CONFIG_FILES = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs'].map(
  (end) => `playwright.config.${end}`,
);
const TEST_FILE = 'e2e/files.spec.ts';
const ENGINES = ['chromium', 'firefox', 'webkit', 'firefox115'];

const TEST = `import { expect, test } from 'blobwright/playwright';

test('the app starts', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('h1, a, button, input, img, p').first()).toBeVisible();
});

// A test of a button that saves a file looks like this:
//
// test('exports a CSV', async ({ page, downloads }) => {
//   await page.goto('/orders');
//   await page.getByRole('button', { name: 'Export' }).click();
//   expect(await (await downloads.next()).text()).toBe('id,total\\r\\n1,9.50\\r\\n');
// });
`;

const configFor = (
  command: string,
  url: string,
): string => `import { defineConfig } from '@playwright/test';
import { projects } from 'blobwright/playwright';

export default defineConfig({
  testDir: 'e2e',
  webServer: { command: '${command}', url: '${url}' },
  use: { baseURL: '${url}' },
  // Or give targets, a browserslist query such as 'chrome >= 70, firefox >= 115, ie 11'.
  projects: projects({ engines: ['${ENGINES.join("', '")}'] }),
});
`;

/** How the project's app is served: by Vite's preview server, or else by `npm start`. */
function guessServer(): [command: string, url: string] {
  const manifest = existsSync('package.json') ? readFileSync('package.json', 'utf8') : '';
  return /"preview":\s*"vite preview"/.test(manifest)
    ? ['npm run preview', 'http://localhost:4173']
    : ['npm start', 'http://localhost:3000'];
}

/** Writes a config and a first test for Playwright Test. It replaces no file. */
export async function init(): Promise<number> {
  const existing = [...CONFIG_FILES, TEST_FILE].find((path) => existsSync(path));
  if (existing) {
    throw new Error(
      `Cannot init: ${existing} is there already. Import "projects" in your config, and "test" and "expect" in your tests, from 'blobwright/playwright'.`,
    );
  }
  mkdirSync(dirname(TEST_FILE), { recursive: true });
  writeFileSync(TEST_FILE, TEST);
  writeFileSync(CONFIG_FILES[0]!, configFor(...guessServer()));
  console.log(`Wrote ${CONFIG_FILES[0]} and ${TEST_FILE}. Check "webServer" in the first, and run:
  npm install --save-dev @playwright/test
  npx blobwright setup --engine ${ENGINES.join()}
  npx playwright test`);
  return EXIT.asExpected;
}

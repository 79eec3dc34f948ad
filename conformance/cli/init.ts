import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { EXIT } from './conclude.ts';
import { CONFIG_FILES } from './load-config.ts';

const CASE_FILE = 'e2e/home.case.ts';

const CASE = `import { defineCase } from 'blobwright/conformance';

// This passes if the page shows something, and the app throws no error as it starts.
defineCase('home/starts', { page: '/' }, async (t) => {
  t.ok(await t.find('h1, a, button, input, img, p'), 'the page has content');
});

// A case for a button that saves a file looks like this:
//
// defineCase('orders/exports-a-csv', { page: '/orders', needs: ['downloads'] }, async (t) => {
//   await t.host.click(await t.find('#export'));
//   const [file] = await t.host.downloads(1, { text: true });
//   t.equal(file, { name: 'orders.csv', text: 'id,total\\r\\n1,9.50\\r\\n' });
// });
`;

const configFor = (app: string): string => `import { defineConfig } from 'blobwright/conformance';

export default defineConfig({
  // One of { directory: 'dist' }, { command: 'npm start', url: 'http://localhost:3000' } or { url }.
  app: ${app},
  cases: ['e2e/**/*.case.ts'],
  // Or name profiles, such as ['ie11'], or targets, a browserslist query. "blobwright list" has all.
  engines: ['chromium', 'firefox', 'webkit'],
});
`;

/** The project's app as source code: Vite's preview server, or else the folder of its build. */
function guessApp(): string {
  const manifest = existsSync('package.json') ? readFileSync('package.json', 'utf8') : '';
  if (/"preview":\s*"vite preview"/.test(manifest))
    return "{ command: 'npm run preview', url: 'http://localhost:4173' }";
  const built = ['dist', 'build', 'out'].find((folder) => existsSync(`${folder}/index.html`));
  return `{ directory: '${built ?? 'dist'}' }`;
}

/** Writes a config file and a first case. It replaces no file. */
export async function init(): Promise<number> {
  const existing = [...CONFIG_FILES, CASE_FILE].find((path) => existsSync(path));
  if (existing) throw new Error(`Cannot init: ${existing} is there already`);
  mkdirSync(dirname(CASE_FILE), { recursive: true });
  writeFileSync(CASE_FILE, CASE);
  writeFileSync(CONFIG_FILES[0]!, configFor(guessApp()));
  console.log(`Wrote ${CONFIG_FILES[0]} and ${CASE_FILE}.`);
  console.log('Check "app" in the first, build your app, and run: npx blobwright');
  return EXIT.asExpected;
}

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { runCommand } from '../e2e/run-command.ts';

function project(files = {}) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return {
    run: (...args) => runCommand(['polyfills', ...args], { cwd }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    write: (name, text) => writeFileSync(join(cwd, name), text),
  };
}

test("writes the imports for the project's browserslist, and checks them", async () => {
  const { run, read, write } = project({ '.browserslistrc': 'firefox 153' });
  const check = () => run('--out', 'src/polyfills.js', '--check');
  expect((await check()).code).toBe(1);

  const written = await run('--out', 'src/polyfills.js');
  expect(written.output()).toMatch(/blob\.text-stream +firefox 153\n[^]*Size: \d\.\d kB/);
  expect(read('src/polyfills.js').split('\n').slice(1)).toEqual([
    "import { polyfill, blobTextStream } from 'blobwright/features';",
    '',
    'polyfill([blobTextStream]);',
    '',
  ]);

  // A formatter or git may change quotes and line ends.
  write('src/polyfills.js', read('src/polyfills.js').replaceAll("'", '"').replaceAll('\n', '\r\n'));
  expect((await check()).code).toBe(0);

  write('.browserslistrc', 'chrome 140');
  const stale = await check();
  expect(stale.code).toBe(1);
  expect(stale.output()).toContain('+ blobBytes\n');
  write('.browserslistrc', 'chrome 156');
  expect((await check()).output()).toContain('- blobTextStream\n');
});

test('takes the targets of the config file, and not its folder of reports', async () => {
  const config = "export default { targets: 'ie 11', out: 'reports' };";
  const { output } = await project({ 'blobwright.config.mjs': config }).run('--no-streams');
  expect(output()).toMatch(/anchor\.download +ie 11\n[^]*blob\.stream +ie 11\n[^]*with --out FILE/);
});

test('writes `require` to a .cjs file', async () => {
  const { run, read } = project();
  await run('--targets', 'chrome 156', '--strict', '--except', 'blob.text', '--out', 'a.cjs');
  expect(read('a.cjs').split('\n').slice(1)).toEqual([
    "var features = require('blobwright/features');",
    '',
    'features.polyfill([features.fileReaderEncoding], { strict: true });',
    '',
  ]);
});

test('says that it takes `defaults`, and names the browsers that it knows nothing of', async () => {
  const { code, output } = await project().run();
  expect(code).toBe(0);
  expect(output()).toMatch(
    /no browserslist, so the query "defaults"[^]*no data for them: .*op_mini all/,
  );
});

test.each([
  [['--targets', '> 99%'], 'no browser matches'],
  [['--check'], 'name the file with --out'],
  [['--out', 'mine.js'], 'this command did not write it'],
])('refuses %j', async (args, message) => {
  const { run, read } = project({ 'mine.js': 'start();' });
  const { code, output } = await run(...args);
  expect([code, read('mine.js')]).toEqual([2, 'start();']);
  expect(output()).toContain(message);
});

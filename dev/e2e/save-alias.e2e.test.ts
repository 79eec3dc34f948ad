import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { build } from 'vite';
import { afterAll, expect, test } from 'vitest';

// Inside the package, so that `blobwright` resolves through its own manifest.
const folder = mkdtempSync(resolve('dist/alias-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, source) {
  writeFileSync(join(folder, name), source);
  return join(folder, name);
}

test.each([
  ['a.mjs', "import whole, { saveAs } from 'file-saver'; report(whole, whole.saveAs, saveAs)"],
  ['b.mjs', "import * as whole from 'file-saver'; report(whole.saveAs, whole.default)"],
  ['c.cjs', "const whole = require('file-saver'); report(whole, whole.saveAs)"],
])('an alias serves %s: %s', async (name, source) => {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { 'file-saver': 'blobwright/file-saver' } },
    build: {
      write: false,
      rollupOptions: { input: write(name, source), output: { format: 'iife' } },
    },
  });
  let found;
  runInNewContext(output[0].code, { report: (...all) => (found = all) });
  expect(found).not.toEqual([]);
  for (const saveAs of found) expect(() => saveAs('a')).toThrow(/no downloads here/);
});

test('require() gives the function, which holds itself', () => {
  const saveAs = createRequire(import.meta.url)('blobwright/file-saver');
  expect([typeof saveAs, saveAs.saveAs]).toEqual(['function', saveAs]);
});

test('code that is written for @types/file-saver compiles', () => {
  const uses = `
    const options: FileSaver.FileSaverOptions = { autoBom: true };
    FileSaver(new Blob([]), 'a', options);
    FileSaver.saveAs('url', 'a', false);`;
  const files = [
    write(
      'd.mts',
      `import FileSaver, { saveAs, type FileSaverOptions } from 'blobwright/file-saver'; saveAs('url', 'a', {} as FileSaverOptions); ${uses}`,
    ),
    write('e.cts', `import FileSaver = require('blobwright/file-saver'); ${uses}`),
  ];
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    types: [],
    skipLibCheck: true,
  });
  const errors = ts.getPreEmitDiagnostics(program);
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  ).toEqual([]);
});

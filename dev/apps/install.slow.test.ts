import { execFile } from 'node:child_process';
import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { entries } from '../build/entries.mjs';
import { installApp, npm, packedTarball } from './install-app.ts';

const run = promisify(execFile);
/** The apps under `playwright/` load and compile the entry that needs its peer. */
const standalone = entries.filter(({ specifier }) => specifier !== 'blobwright/playwright');
const scratch = mkdtempSync(join(tmpdir(), 'blobwright-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

describe('an install in an empty app', () => {
  const modules = join(scratch, 'node_modules');
  const read = (path) => readFileSync(join(modules, 'blobwright', path), 'utf8');
  const everything = () => readdirSync(modules, { recursive: true }).map((f) => join(modules, f));

  beforeAll(async () => {
    writeFileSync(join(scratch, 'package.json'), '{ "private": true }');
    await npm(scratch, 'install', '--offline', await packedTarball());
  });

  test('takes at most 4.5 MB on a disk with blocks of 4 kB', () => {
    const blocks = everything().map((path) => Math.max(Math.ceil(lstatSync(path).size / 4096), 1));
    expect(blocks.reduce((sum, count) => sum + count) * 4096).toBeLessThanOrEqual(4_500_000);
  });

  test('is one package, with no install script, and no peer that npm would install', () => {
    const { packages } = JSON.parse(readFileSync(join(scratch, 'package-lock.json'), 'utf8'));
    expect(Object.keys(packages)).toEqual(['', 'node_modules/blobwright']);
    const recorded = Object.keys(packages['node_modules/blobwright']);
    expect(recorded.filter((key) => /^(optional)?dependencies|script/i.test(key))).toEqual([]);
  });

  test('holds no binary', () => {
    const files = everything().filter((path) => lstatSync(path).isFile());
    expect(files.length).toBeGreaterThan(entries.length);
    expect(files.filter((path) => readFileSync(path).includes(0))).toEqual([]);
  });

  test('holds the licence of each package that is built in', () => {
    const licences = read('dist/THIRD-PARTY-LICENSES.txt')
      .split(/^-{80}$/m)
      .slice(1);
    // Among them are a helper of the compiler, a macro's data, and a library for each platform.
    expect(licences.map((text) => text.trim().split(' ')[0])).toEqual(
      expect.arrayContaining(['@swc/helpers', 'mime-db', 'core-js', 'promise-polyfill', 'ws']),
    );
    for (const text of licences)
      expect(text).toMatch(/permission|Apache License|Licence: (MIT|ISC)/i);
  });

  test.each(['import', 'require'])('loads every entry by %s', async (load) => {
    const source = standalone.map(({ specifier }) => `await ${load}('${specifier}');`).join('');
    const program = `(async () => { ${source} console.log('loaded'); })()`;
    const { stdout } = await run(process.execPath, ['-e', program], { cwd: scratch });
    expect(stdout).toBe('loaded\n');
  });

  test.each(['blobwright.js', 'blobwright.es5.js', 'blobwright-retired.js', 'blobwright-sw.js'])(
    'resolves blobwright/dist/%s',
    (name) => {
      const path = createRequire(join(scratch, 'app.js')).resolve(`blobwright/dist/${name}`);
      expect(readFileSync(path, 'utf8')).toBe(readFileSync(`dist/${name}`, 'utf8'));
    },
  );
});

test('an app that has jsdom 20 installs the package, and keeps its jsdom', async () => {
  const require = createRequire(join(await installApp('jsdom-20'), 'app.js'));
  expect(require('jsdom/package.json').version).toMatch(/^20\./);

  const { window } = new (require('jsdom').JSDOM)();
  require('blobwright/polyfills').install({ scope: window });
  expect(await new window.Blob(['Grüße']).text()).toBe('Grüße');
});

describe.concurrent('without skipLibCheck, the types of every entry compile', () => {
  const app = mkdtempSync(join(tmpdir(), 'blobwright-types-'));
  afterAll(() => rmSync(app, { recursive: true }));

  beforeAll(async () => {
    await installApp('typescript', app);
    const imports = standalone.map(
      ({ specifier }, n) => `import * as e${n} from '${specifier}';\n`,
    );
    for (const name of ['all.ts', 'all.mts']) writeFileSync(join(app, name), imports.join(''));
  });

  const tscOf = (version) => join(app, `node_modules/typescript-${version}/bin/tsc`);
  const LEGACY = '--target es5 --lib es5,es2015.promise,dom --moduleResolution node app.ts all.ts';
  const MODERN = '--target es2020 --module node16 app.ts all.mts';

  test.for([
    ['4.9', 'for ES5, resolving by folders', tscOf('4.9'), LEGACY],
    ['4.9', 'by exports', tscOf('4.9'), MODERN],
    ['5.0', 'for ES5, resolving by folders', tscOf('5.0'), LEGACY],
    ['5.0', 'by exports', tscOf('5.0'), MODERN],
    [
      'of today',
      'by exports',
      createRequire(import.meta.url).resolve('typescript/bin/tsc'),
      MODERN,
    ],
  ])('in TypeScript %s %s', async ([, , tsc, settings], { expect }) => {
    const args = [tsc, '--noEmit', '--strict', ...settings.split(' ')];
    const { stdout, code } = await run(process.execPath, args, { cwd: app }).catch((fail) => fail);
    expect({ stdout, code }).toEqual({ stdout: '', code: undefined });
  });
});

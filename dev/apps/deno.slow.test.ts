import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { deno as denoEngine } from '../../conformance/engines/runtimes.ts';
import { browserEntries } from '../build/entries.mjs';
import { blocksIn } from '../docs/code-blocks.ts';
import { installApp } from './install-app.ts';

const app = mkdtempSync(join(tmpdir(), 'blobwright-deno-'));
beforeAll(() => installApp('deno', app), 300_000);
afterAll(() => rmSync(app, { recursive: true, force: true }));

const read = (path) => readFileSync(join(app, path));

/** Runs Deno, and resolves to what it printed if it exits with 0. */
async function deno(args, cwd = app) {
  const env = {
    ...process.env,
    DENO_DIR: join(app, '.deno'),
    DENO_NO_UPDATE_CHECK: '1',
    NO_COLOR: '1',
  };
  const run = promisify(execFile)(await denoEngine.find(), args, { cwd, env });
  const { stdout, stderr } = await run.catch((cause) => {
    throw new Error(`${cause.message}\n${cause.stdout}`);
  });
  return stdout + stderr;
}

test('every entry for browsers loads with no permission', async () => {
  const imports = browserEntries.map(({ specifier }) => `import '${specifier}';\n`);
  writeFileSync(join(app, 'all.ts'), `${imports.join('')}console.log('loaded');`);
  expect(await deno(['run', '--no-prompt', 'all.ts'])).toBe('loaded\n');
});

test('a program reads, checks and saves files with the adapters and polyfills', async () => {
  const rows = Array.from({ length: 50_000 }, (_, index) => `${index},東京の天気は晴れです`);
  const table = Buffer.from(rows.join('\n'));
  writeFileSync(join(app, 'table.csv'), table);

  const permissions = ['--no-prompt', '--allow-read=.', '--allow-write=.'];
  const output = await deno([
    'run',
    '--quiet',
    '--check',
    ...permissions,
    'export.ts',
    'table.csv',
  ]);
  expect(JSON.parse(output)).toEqual({
    rows: rows.length,
    via: 'fallback',
    encoding: 'shift_jis',
    isRegistered: true,
    latin1: 'é',
    withoutFallback: 'NotSupportedError',
  });
  expect(read('excel.csv').equals(iconv.encode(rows.join('\r\n'), 'shift_jis'))).toBe(true);
  expect(read('copy.csv').equals(table)).toBe(true);
  expect(table.equals(unzipSync(read('table.zip'))['table.csv'])).toBe(true);
});

test("the manual's program passes `deno check` without Node's types, and writes its files", async () => {
  const [{ code }] = blocksIn('ts').filter(({ page }) => page === 'docs/deno.md');
  writeFileSync(join(app, 'manual.ts'), code);
  // Deno's default libraries have Node's globals.
  const lib = ['esnext', 'dom', 'dom.asynciterable', 'deno.ns'];
  writeFileSync(join(app, 'deno.json'), JSON.stringify({ compilerOptions: { lib } }));
  await deno(['check', 'manual.ts']).finally(() => rmSync(join(app, 'deno.json')));
  const permissions = ['--no-prompt', '--allow-read=.', '--allow-write=.'];
  expect(await deno(['run', ...permissions, 'manual.ts'])).toBe('東京,晴れ\n');
  const expected = iconv.encode('東京,晴れ\n', 'shift_jis');
  expect(expected.equals(unzipSync(read('weather.zip'))['weather.csv'])).toBe(true);
});

test.for([
  ['no-dom.test.ts', [], 3],
  ['happy-dom.test.ts', ['--allow-env'], 2],
  ['jsdom.test.ts', ['--allow-env', '--allow-read'], 1],
  ['global-document.test.ts', ['--allow-env', '--allow-read'], 2],
])('`deno test` passes %s', async ([file, permissions, count]) => {
  expect(await deno(['test', ...permissions, file])).toContain(`${count} passed | 0 failed`);
});

test('`deno run` runs the command', async () => {
  await deno(['run', '-A', 'npm:blobwright', '--engine', 'deno', '--grep', '^blob\\.slice/']);
  const { runs } = JSON.parse(read('blobwright-report/results.json'));
  const { engine, results } = runs.find(({ mode }) => mode === 'polyfilled');
  expect(engine).toBe('deno');
  expect(results).toContainEqual(
    expect.objectContaining({ id: 'blob.slice/rounds-half-to-even', status: 'pass' }),
  );
});

test('`deno publish --dry-run` takes the sources, and none of their tests', async () => {
  const output = await deno(['publish', '--dry-run', '--allow-dirty'], process.cwd());
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(output).toContain(`@blobwright/blobwright@${version} with files`);
  expect(output).toContain('adapters/index.ts');
  expect(output).not.toMatch(/\.test\.ts|warning/i);
});

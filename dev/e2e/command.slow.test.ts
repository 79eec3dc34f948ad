import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { runCommand, writeFiles } from './run-command.ts';

test('stops at an injected script that never ends, and names it', async () => {
  const cwd = scratchFolder();
  writeFiles(cwd, { 'fine.js': 'var a;', 'loop.js': 'for (;;) {}' });
  const inject = ['--inject', 'fine.js', '--inject', 'loop.js'];
  const run = await runCommand(['--engine', 'chromium', ...inject, '--grep', '^blob\\.slice/'], {
    cwd,
  });
  expect(run.code).toBe(2);
  expect(run.output()).toContain('the injected script loop.js never finishes loading');
  expect(Object.keys(run.resultsOn('chromium', 'polyfilled'))).toHaveLength(1);
});

test.runIf(process.platform === 'linux')('--headed opens a window on the display', async () => {
  const cwd = scratchFolder();
  writeFiles(cwd, {
    'a.js': `require('blobwright/conformance').defineCase('own/is-headed', {}, (t) =>
      t.ok(!/Headless/.test(navigator.userAgent), navigator.userAgent));`,
  });
  const args = ['--engine', 'chromium', '--cases', 'a.js', '--grep', '^own/'];
  const runtime = ['xvfb-run', '--auto-servernum', process.execPath];
  expect((await runCommand(args, { cwd })).output()).toContain('HeadlessChrome');
  const headed = await runCommand([...args, '--headed'], { cwd, runtime });
  expect(headed.code, headed.output()).toBe(0);

  const env = { DISPLAY: '', WAYLAND_DISPLAY: '' };
  const blind = await runCommand([...args, '--headed'], { cwd, env });
  expect([blind.code, blind.output()]).toEqual([2, expect.stringContaining('there is no display')]);
});

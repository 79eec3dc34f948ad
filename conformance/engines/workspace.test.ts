import { spawnSync } from 'node:child_process';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createWorkspace } from './workspace.ts';

vi.mock('node:child_process', async (original) => ({
  ...(await original<object>()),
  spawnSync: vi.fn(),
}));

test('on Windows (emulated), only a process that still runs gets taskkill', async () => {
  const workspace = createWorkspace();
  const brief = workspace.start(process.execPath, ['--version']);
  const lasting = workspace.start(process.execPath, ['--eval', 'process.stdin.resume()']);
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());

  await brief.ended;
  await workspace.close();
  expect(vi.mocked(spawnSync).mock.calls).toEqual([
    ['taskkill', ['/pid', String(lasting.child.pid), '/t', '/f']],
  ]);
});

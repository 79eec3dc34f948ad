import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { liveProcesses } from './processes.ts';
import { builtFile } from '../../conformance/engines/locations.ts';

const PROGRAM = `
  import { createWorkspace } from '${pathToFileURL(builtFile('esm/conformance/engines/workspace.js'))}';
  const { root, start } = createWorkspace();
  console.log(JSON.stringify({ root, pid: start('sleep', ['60']).child.pid }));`;

test.runIf(process.platform === 'linux')(
  'a program with no signal handler leaves nothing, and dies of the signal',
  async () => {
    const program = spawn(process.execPath, ['--input-type=module', '--eval', PROGRAM]);
    const { root, pid } = JSON.parse(await once(program.stdout, 'data'));
    program.kill('SIGTERM');
    expect(await once(program, 'exit')).toEqual([null, 'SIGTERM']);
    expect(existsSync(root)).toBe(false);
    await expect.poll(() => liveProcesses().some((one) => one.pid === pid)).toBe(false);
  },
);

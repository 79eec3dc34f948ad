import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { builtFile } from '../../conformance/engines/locations.ts';
import { scratchFolder } from '../../conformance/scratch-folder.ts';
import { descendantsOf, liveProcesses } from './processes.ts';

const PROGRAM = `
  import { runMatrix } from '${pathToFileURL(builtFile('esm/conformance/index.js'))}';
  await runMatrix({ engines: ['jsdom'], onProgress: () => console.log('running') });`;

test.runIf(process.platform === 'linux')(
  'a program with no signal handler leaves nothing, and dies of the signal',
  async () => {
    const env = { ...process.env, TMPDIR: scratchFolder() };
    const program = spawn(process.execPath, ['--input-type=module', '--eval', PROGRAM], { env });
    await once(program.stdout, 'data');
    const [engine] = descendantsOf(program.pid);
    // Stopped, it cannot end by itself when the runner has gone.
    process.kill(engine.pid, 'SIGSTOP');
    expect(readdirSync(env.TMPDIR)).not.toEqual([]);

    program.kill('SIGTERM');
    expect(await once(program, 'exit')).toEqual([null, 'SIGTERM']);
    expect(readdirSync(env.TMPDIR)).toEqual([]);
    await expect.poll(() => liveProcesses().some(({ pid }) => pid === engine.pid)).toBe(false);
  },
);

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { builtFile } from '../../conformance/engines/locations.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { descendantsOf, liveProcesses } from './processes.ts';

const programFor = (engine) => `
  import { runMatrix } from '${pathToFileURL(builtFile('esm/conformance/index.js'))}';
  await runMatrix({ engines: ['${engine}'], onProgress: () => console.log('running') });`;

test.runIf(process.platform === 'linux').for([
  ['SIGTERM', 'jsdom'],
  ['SIGQUIT', 'jsdom'],
  ['SIGKILL', 'webkit'],
  ['SIGKILL', 'chromium'],
])('a program that dies of %s leaves nothing of %s', async ([signal, engine]) => {
  const env = { ...process.env, TMPDIR: scratchFolder() };
  const args = ['--input-type=module', '--eval', programFor(engine)];
  // A core dump would land in the current folder.
  const program = spawn(process.execPath, args, { env, cwd: scratchFolder() });
  await once(program.stdout, 'data');
  const started = descendantsOf(program.pid);
  const left = () => liveProcesses().filter(({ pid }) => started.some((one) => one.pid === pid));
  onTestFinished(() => left().forEach(({ pid }) => process.kill(pid, 'SIGKILL')));
  // Stopped, they cannot end by themselves when the runner has gone.
  for (const { pid, parent, name } of started)
    if (parent === program.pid && name !== 'sh') process.kill(pid, 'SIGSTOP');
  expect(readdirSync(env.TMPDIR)).not.toEqual([]);

  program.kill(signal);
  expect(await once(program, 'exit')).toEqual([null, signal]);
  await expect.poll(() => left().map(({ name }) => name)).toEqual([]);
  await expect.poll(() => readdirSync(env.TMPDIR)).toEqual([]);
});

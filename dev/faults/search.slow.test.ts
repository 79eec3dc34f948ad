import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { runBundle } from './run-bundle.ts';

/** Too rare for the few sequences that the matrix tries. */
const FAULT = `plantInArguments('Blob#slice', (start, ...rest) =>
  start === -256 ? [-255, ...rest] : null);`;

test('a longer search finds a rare fault, and prints how to see it again', async () => {
  const fault = join(scratchFolder(), 'fault.js');
  writeFileSync(fault, FAULT);
  const narrowed = ['--engine', 'deno', '--grep', 'differential/.*-methods'];
  const search = (...flags) => runBundle(['dev/faults/plant.js', fault], [...narrowed, ...flags]);

  expect((await search()).exitCode).toBe(0);

  const found = await search('--seed', '7', '--runs', '400');
  expect(found.exitCode).toBe(1);
  const { message } = found.unexpectedFailures[0];
  const [, flags, sequence] = /^With (--seed 7 --runs \d+): (.*) → /.exec(message);
  expect(sequence.split('; ')).toEqual([
    expect.stringMatching(/^b0 = new Blob\(/),
    expect.stringMatching(/^b1 = b0\.slice\(-256/),
  ]);
  expect(found.output).toContain(flags);

  const again = await search(...flags.split(' '));
  expect(again.unexpectedFailures[0].message).toBe(message);
});

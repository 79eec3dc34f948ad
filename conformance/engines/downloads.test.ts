import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { takeDownloads } from '../../dev/downloads.ts';
import { createWorkspace } from './workspace.ts';

function folderWith(files) {
  const { root, close } = createWorkspace();
  onTestFinished(close);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  return root;
}

test('takes all the files, sorted by name, empty ones too', async () => {
  const folder = folderWith({ b: '', a: 'one' });
  expect(await takeDownloads(folder, 1)).toEqual([
    { name: 'a', bytes: Buffer.from('one') },
    { name: 'b', bytes: Buffer.alloc(0) },
  ]);
  expect(readdirSync(folder)).toEqual([]);
});

test.each(['Ab3_x9Qz.txt.part', 'crdownload', 'wkdownload'])(
  'waits while there is a .%s file',
  async (ending) => {
    const folder = folderWith({ [`a.${ending}`]: 'whole' });
    await expect(takeDownloads(folder, 1, { patience: 50 })).rejects.toThrow('0 of 1 files');
    const taken = takeDownloads(folder, 1);
    renameSync(join(folder, `a.${ending}`), join(folder, 'a'));
    expect(await taken).toEqual([{ name: 'a', bytes: Buffer.from('whole') }]);
  },
);

test('takes an empty file at once from an engine that reserves no names', async () => {
  const folder = folderWith({ a: '' });
  const taken = takeDownloads(folder, 1, { patience: 0, reservesNoNames: true });
  expect(await taken).toEqual([{ name: 'a', bytes: Buffer.alloc(0) }]);
});

test.runIf(process.platform === 'linux')(
  'emulated WebKit: waits for a file that is still open under its final name',
  async () => {
    const folder = folderWith({});
    const program = join(folderWith({}), 'WebKitNetworkProcess');
    symlinkSync('/bin/sh', program);
    const script = 'exec 3>a; printf half >&3; echo; read go; printf whole >&3';
    const writer = spawn(program, ['-c', script], { cwd: folder });
    onTestFinished(() => void writer.kill());
    await once(writer.stdout, 'data');

    await expect(takeDownloads(folder, 1, { patience: 50 })).rejects.toThrow('stalled');
    const taken = takeDownloads(folder, 1);
    writer.stdin.end('\n');
    expect(await taken).toEqual([{ name: 'a', bytes: Buffer.from('halfwhole') }]);
  },
);

test('takes a whole file that is named like a draft, unless it lies beside its reserved name', async () => {
  expect(await takeDownloads(folderWith({ 'bracket.part': 'a' }), 1)).toHaveLength(1);
  const folder = folderWith({ 'a.txt': '', 'a.txt.part': 'half' });
  await expect(takeDownloads(folder, 1, { patience: 600 })).rejects.toThrow('stalled');
});

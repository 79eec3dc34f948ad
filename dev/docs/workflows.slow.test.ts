import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { unpackCondaPackage } from '../../conformance/engines/setup/conda.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { blocksIn } from './code-blocks.ts';

const ACTIONLINT = {
  file: 'actionlint-1.7.12-h8bc977c_0.conda',
  sha256: '1fff5ee0d83045ef90104ca83f52b4c44feb4ab2036fc7903fe9733f50721209',
};

test("our workflows and the manual's pass actionlint", async ({ skip }) => {
  skip(process.platform !== 'linux' || process.arch !== 'x64', 'The build is for Linux on x86-64');
  const folder = scratchFolder();
  await unpackCondaPackage(ACTIONLINT, folder);

  const recipes = blocksIn('yaml').map(({ code }) => code);
  expect(recipes).not.toEqual([]);
  const ours = readdirSync('.github/workflows').map((name) =>
    readFileSync(join('.github/workflows', name), 'utf8'),
  );
  for (const input of [...ours, ...recipes]) {
    const lint = spawnSync(join(folder, 'bin/actionlint'), ['-'], { input, encoding: 'utf8' });
    expect([lint.status, lint.stdout]).toEqual([0, '']);
  }
});

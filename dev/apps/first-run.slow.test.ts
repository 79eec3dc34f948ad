import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { npm, packedTarball } from './install-app.ts';

const CASE = `import { defineCase } from 'blobwright/conformance';

defineCase('mine/reads-a-blob', {}, async (t) => {
  const text: string = await new Blob(['a']).text();
  t.equal(text, 'a');
});
`;

test.for([
  ['a tarball', packedTarball],
  // npm clones this repository, so what is not committed is not in it.
  ['a git URL', () => `git+${pathToFileURL('.')}`],
])(
  'installed from %s, the command runs with an empty cache',
  { timeout: 900_000 },
  async ([, sourceOf]) => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    writeFileSync(join(cwd, 'a.case.ts'), CASE);
    await npm(cwd, 'install', await sourceOf());

    const env = { ...process.env, BLOBWRIGHT_CACHE: scratchFolder() };
    const args = ['--no', '--', 'blobwright', '--engine', 'chromium', '--cases', 'a.case.ts'];
    const { stderr } = await promisify(execFile)('npx', args, { cwd, env });
    expect(stderr).toMatch(/Getting playwright-core@/);
    expect(stderr).toMatch(/Getting @swc\/core@/);

    const { runs } = JSON.parse(readFileSync(join(cwd, 'blobwright-report/results.json'), 'utf8'));
    const mine = runs.flatMap(({ results }) => results.filter(({ id }) => id.startsWith('mine/')));
    expect(mine).toMatchObject([{ status: 'pass' }, { status: 'pass' }]);
  },
);

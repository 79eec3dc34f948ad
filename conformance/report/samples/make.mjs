import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A polyfilled run. A case is given as its status, or as its fields. */
export function runOf(engine, cases, fields = {}) {
  const results = Object.entries(cases).map(([id, result]) => {
    if (typeof result !== 'string') return { id, ...result };
    return { id, status: result, ...(result !== 'pass' && { message: `why ${id}` }) };
  });
  return { engine, engineVersion: '1.0', profile: null, mode: 'polyfilled', results, ...fields };
}

export const resultsOf = (...runs) => ({ version: 1, runs });

/** A folder that goes when the test ends. */
export async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'blobwright-test-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

export async function fileWith(content) {
  const path = join(await scratchFolder(), 'file.json');
  await writeFile(path, content);
  return path;
}

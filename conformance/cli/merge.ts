import { statSync } from 'node:fs';
import { join } from 'node:path';
import { mergeResults } from '../report/merge.ts';
import { readResults } from '../report/read-results.ts';
import type { Invocation } from '../options/arguments.ts';
import { prepareConclusion } from './conclude.ts';

export function resultsFile(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? join(path, 'results.json')
    : path;
}

export async function merge(invocation: Invocation): Promise<number> {
  const { paths } = invocation;
  if (!paths.length)
    throw new Error('Cannot merge: name the report folder or results.json of each shard');
  const conclude = await prepareConclusion(invocation);
  return conclude(
    mergeResults(await Promise.all(paths.map(resultsFile).map((path) => readResults(path)))),
  );
}

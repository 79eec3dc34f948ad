import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Results } from '../report/results.ts';
import { writeReports, writeViews } from '../report/write-reports.ts';
import type { Invocation } from '../options/arguments.ts';
import { outFolder } from './conclude.ts';
import { resultsFile } from './merge.ts';

/** Replaces the reports of an earlier run, if there are any, with red ones that give `error`. */
export async function redden(
  { command, options, paths }: Invocation,
  error: string,
): Promise<void> {
  const folder = outFolder(options);
  const stored = resolve(folder, 'results.json');
  const hasReports = existsSync(stored) || existsSync(join(folder, 'junit.xml'));
  if (!hasReports || !['run', 'serve', 'merge'].includes(command)) return;
  const place = { engine: 'the command', engineVersion: '', profile: null };
  const red: Results = {
    version: 1,
    apis: {},
    runs: [{ ...place, mode: 'polyfilled', error, results: [] }],
  };
  const isInput = paths.some((path) => resolve(resultsFile(path)) === stored);
  await (isInput ? writeViews : writeReports)(red, folder);
}

import { accessSync, constants, existsSync, mkdirSync, rmdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Invocation } from '../options/arguments.ts';
import type { Options } from '../options/table.ts';
import {
  judge,
  judgeByDefault,
  loadExpectations,
  updateExpectations,
  type Expectations,
  type Finding,
} from '../report/expectations/index.ts';
import { formatEveryResult, formatTotals, formatVerdict } from '../report/terminal.ts';
import { writeReports } from '../report/write-reports.ts';
import type { Results } from '../report/results.ts';
import { rerunCommand } from './rerun-command.ts';

export const EXIT = { asExpected: 0, differs: 1, couldNotRun: 2 };

/** Judges results, writes the reports, prints the outcome and gives the exit code. */
export type Conclude = (results: Results) => Promise<number>;

export const outFolder = ({ out = 'blobwright-report' }: Options): string => out;

/** Leaves no new folder behind, since the run may never start. */
function checkWritable(folder: string): void {
  try {
    const made = mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    for (let path = resolve(folder); made && path.startsWith(resolve(made)); path = dirname(path))
      rmdirSync(path);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`Cannot write reports to ${folder}: ${reason}. Choose another --out.`, {
      cause,
    });
  }
}

/** Checks the expectations and the folder now, so that a fault in them doesn't cost a whole run. */
export async function prepareConclusion({ flags, options }: Invocation): Promise<Conclude> {
  const { expect, update, verbose } = options;
  if (update && !expect) throw new Error('Cannot --update: name the file with --expect');
  let expectations: Expectations | undefined;
  if (expect && (!update || existsSync(expect))) expectations = await loadExpectations(expect);
  const out = outFolder(options);
  checkWritable(out);

  return async (results) => {
    if (update) expectations = await updateExpectations(expect!, results);
    const verdict = expectations ? judge(results, expectations) : judgeByDefault(results);
    const rerun = (finding: Finding): string => rerunCommand(finding, flags);
    await writeReports(results, out, verdict, rerun);

    console.log(`${formatVerdict(verdict, rerun)}\n\n${formatTotals(results, verdict)}\n`);
    if (verbose) console.log(`${formatEveryResult(results)}\n`);
    if (update) console.log(`Updated ${expect}`);
    console.log(`Report: ${join(out, 'index.html')}`);
    if (verdict.brokenRuns.length || verdict.idleRuns.length) return EXIT.couldNotRun;
    return verdict.ok ? EXIT.asExpected : EXIT.differs;
  };
}

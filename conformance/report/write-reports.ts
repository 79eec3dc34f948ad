import { join } from 'node:path';
import { causesOf, type Rerun } from './causes.ts';
import type { Results } from './results.ts';
import { judgeByDefault, type Verdict } from './expectations/judge.ts';
import { markHarm } from './harm.ts';
import { renderPage } from './html/page.ts';
import { renderJUnit } from './junit.ts';
import { inOrder } from './order.ts';
import { renderSummary } from './summary.ts';
import { writeWhole } from './write-whole.ts';

/** Writes `index.html`, `junit.xml` and `summary.md` into a folder. */
export async function writeViews(
  results: Results,
  outDir: string,
  verdict: Verdict = judgeByDefault(results),
  rerun?: Rerun,
): Promise<void> {
  const ordered = inOrder(markHarm(results));
  const causes = causesOf(verdict, rerun);
  await writeWhole(join(outDir, 'index.html'), renderPage(ordered, verdict, causes));
  await writeWhole(join(outDir, 'junit.xml'), renderJUnit(ordered, verdict));
  await writeWhole(join(outDir, 'summary.md'), renderSummary(ordered, verdict, causes));
}

/** Writes those and `results.json`. */
export const writeReports: typeof writeViews = async (results, outDir, ...more) => {
  const json = JSON.stringify(inOrder(markHarm(results)), null, 2);
  await writeWhole(join(outDir, 'results.json'), `${json}\n`);
  await writeViews(results, outDir, ...more);
};

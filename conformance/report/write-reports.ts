import { join } from 'node:path';
import type { Results } from './results.ts';
import { judgeByDefault, type Verdict } from './expectations/judge.ts';
import { markHarm } from './harm.ts';
import { renderPage } from './html/page.ts';
import { renderJUnit } from './junit.ts';
import { inOrder } from './order.ts';
import { renderSummary } from './summary.ts';
import { writeWhole } from './write-whole.ts';

/** Writes `results.json`, `index.html`, `junit.xml` and `summary.md` into a folder. */
export async function writeReports(
  results: Results,
  outDir: string,
  verdict: Verdict = judgeByDefault(results),
): Promise<void> {
  const ordered = inOrder(markHarm(results));
  await writeWhole(join(outDir, 'results.json'), `${JSON.stringify(ordered, null, 2)}\n`);
  await writeWhole(join(outDir, 'index.html'), renderPage(ordered, verdict));
  await writeWhole(join(outDir, 'junit.xml'), renderJUnit(ordered, verdict));
  await writeWhole(join(outDir, 'summary.md'), renderSummary(ordered, verdict));
}

import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { openBrowser } from '../open-browser.ts';
import { judgeByDefault } from '../../conformance/report/expectations/judge.ts';
import { renderPage } from '../../conformance/report/html/page.ts';
import { readResults } from '../../conformance/report/read-results.ts';
import type { Results } from '../../conformance/report/results.ts';
import { writeWhole } from '../../conformance/report/write-whole.ts';
import { renderSupport } from './support-page.ts';

const inDocs = (name: string): string =>
  fileURLToPath(new URL(`../../docs/${name}`, import.meta.url));

async function writeSupport(results: Results): Promise<void> {
  const filepath = inDocs('support.md');
  const style = await resolveConfig(filepath);
  await writeWhole(filepath, await format(renderSupport(results), { ...style, filepath }));
}

/** The first screen of the HTML report. */
async function writePicture(results: Results): Promise<void> {
  const { page, close } = await openBrowser('chromium');
  try {
    await page.setContent(renderPage(results, judgeByDefault(results)));
    await page.setViewportSize({ width: 1280, height: 890 });
    await page.screenshot({ path: inDocs('report.png') });
  } finally {
    await close();
  }
}

/** Rewrites docs/support.md or docs/report.png from a `results.json`. */
export async function remake(name: string | undefined, resultsPath: string): Promise<void> {
  if (name === 'support') return writeSupport(await readResults(resultsPath));
  if (name === 'picture') return writePicture(await readResults(resultsPath));
  throw new Error(`Cannot remake "${name}": choose support or picture`);
}

import { fileURLToPath } from 'node:url';
import { shippedExpectations } from '../expectations/shipped.ts';
import { readResults } from '../read-results.ts';
import { writeWhole } from '../write-whole.ts';
import { renderSupport } from './render.ts';

/** Rewrites docs/support.md from a `results.json`. */
export async function writeSupport(resultsPath: string): Promise<void> {
  const page = renderSupport(await readResults(resultsPath), shippedExpectations);
  await writeWhole(fileURLToPath(new URL('../../../docs/support.md', import.meta.url)), page);
}

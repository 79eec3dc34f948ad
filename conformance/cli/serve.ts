import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formatTotals } from '../report/terminal.ts';
import { startApp } from '../runner/app/start-app.ts';
import { chooseMaterial } from '../runner/suites/choose-material.ts';
import type { Run } from '../report/results.ts';
import { resultsOf } from '../runner/targets/results-of.ts';
import { modesOf, runTarget } from '../runner/targets/run-target.ts';
import { startServer } from '../runner/server/server.ts';
import { admitVisitors, type Visit } from '../runner/visits/admit.ts';
import type { Invocation } from './arguments.ts';
import { EXIT, outFolder, prepareConclusion } from './conclude.ts';
import { matrixOptions } from './matrix-options.ts';

/** Runs the cases in each browser that opens the URL, and reports on all so far, until interrupted. */
export async function serve({ flags, config }: Invocation, signal: AbortSignal): Promise<number> {
  const options = matrixOptions(flags, config);
  const material = chooseMaterial(options);
  const conclude = await prepareConclusion(flags);
  const app = options.app && (await startApp(options.app, signal));
  material.appURL = app?.url;
  const server = await startServer(options);
  const runs: Run[] = [];
  let exitCode = Promise.resolve(EXIT.asExpected);

  async function host({ engine, show, finish }: Visit): Promise<void> {
    console.log(`Running ${engine.name}`);
    const total = modesOf(material).length * material.suite.jobs.length;
    let done = 0;
    const onJob = (): void => show(`${++done} of ${total}`);
    const own = await runTarget({ engine, profile: null }, { ...material, server, signal, onJob });
    runs.push(...own);
    // One after another, since all visits write the same files.
    const report = (): Promise<number> => conclude(resultsOf(runs, material.suite));
    await (exitCode = exitCode.then(report, report));
    finish(
      formatTotals(resultsOf(own, material.suite)),
      await readFile(join(outFolder(flags), 'index.html')),
    );
  }

  const url = admitVisitors(server, (visit) => {
    host(visit).catch((error: Error) => signal.aborted || console.error(error.message));
  });
  console.log(
    `Open this in the browser to test, and press Ctrl-C when you have tested all:\n  ${url}`,
  );
  if (!signal.aborted) await once(signal, 'abort');
  await server.close();
  await app?.close();
  if (!runs.length) throw new Error('No browser has run the cases');
  return exitCode;
}

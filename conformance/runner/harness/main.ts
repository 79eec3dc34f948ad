// The first script of every page, as the global `blobwrightHarness`. The last one calls `start`.
import type { Extra, Greeting, PageSettings, Performer } from '../protocol.ts';
import { errors, watchForErrors } from './errors.ts';
import { openLine } from './line.ts';
import { scope } from './natives.ts';
import { post, postLastWord } from './post.ts';
import { runCase } from './run-case.ts';
import { engineLacks, surveyEngine } from './survey.ts';

export { errors, noteError } from './errors.ts';
export { noteDroppedDownload } from './host.ts';
export { PrivatePromise as Promise } from './natives.ts';
export { engineReads, surveyEngine } from './survey.ts';

watchForErrors();
surveyEngine();

function installedExtras(): Extra[] {
  const extras: Extra[] = [];
  // No browser has had the prefixes of two vendors.
  if ('MozBlobBuilder' in scope && 'MSBlobBuilder' in scope) extras.push('retired features');
  if (Object(scope.URL).getFromObjectURL) extras.push('registry');
  return extras;
}

function greeting(): Greeting {
  const { blobwright } = scope as { blobwright?: Pick<Greeting, 'installation'> };
  const lacks = engineLacks();
  if (!blobwright) lacks.push('blobwright');
  return { lacks, errors, extras: installedExtras(), installation: blobwright?.installation };
}

/** Tells the runner that the page is ready, and runs the cases that it sends. */
export function start(
  settings: PageSettings,
  perform: Performer = (order, report) => runCase(settings, order, report),
): void {
  const { base } = settings;
  const report = openLine(base + 'next', (order) => perform(order, report));
  if (scope.document) scope.addEventListener('pagehide', () => postLastWord(base + 'left'));
  report({ greeting: greeting() });
}

/** Starts the worker that runs this page's cases, or tells the runner that there can be none. */
export function startWorker({ base }: PageSettings): void {
  const greet = (greeting: Greeting): unknown => post(base + 'next', { greeting });
  if (!scope.Worker) return void greet({ lacks: ['worker'], errors: [] });
  const worker = new Worker(base + 'worker.js');
  worker.onerror = ({ message }) =>
    greet({ lacks: [], errors: [message || 'The worker did not start'] });
  // Old engines collect a worker that nothing refers to.
  scope.addEventListener('pagehide', () => worker.terminate());
}

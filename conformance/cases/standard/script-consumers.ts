// The calls that load a script from a URL, and so must load one from an object URL.
import type { CaseContext } from '../kit/types.ts';
import { endWithCase } from '../kit/workers.ts';
import { outcomeOf, scriptRoute } from './common.ts';
import { textOf, type Consumer } from './consumer.ts';

const script = (code: string): (() => Blob) => textOf('text/javascript', code);
const workerScript = script('postMessage("ran")');
/** Only in a module is `this` undefined at the top level. */
const MODULE_WORKER = 'postMessage(this ? "ran as a classic script" : "ran")';
/** It closes only when told to: Firefox 78 may lose a message that is posted just before `close()`. */
const SHARED_WORKER = `onconnect = function (event) {
  event.ports[0].onmessage = function () { close(); };
  event.ports[0].postMessage("ran");
};`;

function reportsRun(worker: AbstractWorker, port: Worker | MessagePort): Promise<boolean> {
  return new Promise((resolve) => {
    port.onmessage = ({ data }: MessageEvent) => resolve(data === 'ran');
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(false);
    };
  });
}

function runsInWorker(t: CaseContext, url: string, type?: WorkerType): Promise<boolean> {
  const worker = type ? new Worker(url, { type }) : new Worker(url);
  endWithCase(t, worker);
  return reportsRun(worker, worker);
}

type Import = (url: string) => Promise<{ default: string }>;

/** Compiled from text, since old engines cannot parse it. */
const compileImport = (): Import => Function('url', 'return import(url)') as Import;

export const SCRIPT_CONSUMERS: Consumer[] = [
  {
    name: 'a-worker',
    emulated: true,
    section: 'workers.html#dom-worker',
    needs: ['start-workers'],
    content: workerScript,
    loads: ({ t, url }) => runsInWorker(t, url),
  },
  {
    name: 'a-module-worker',
    section: 'workers.html#dom-worker',
    needs: ['start-workers'],
    requires: [
      'module workers',
      (t) =>
        scriptRoute(t, MODULE_WORKER)
          .then((url) => runsInWorker(t, url, 'module'))
          .catch(() => false),
    ],
    content: script(MODULE_WORKER),
    loads: ({ t, url }) => runsInWorker(t, url, 'module'),
  },
  {
    name: 'a-shared-worker',
    section: 'workers.html#dom-sharedworker',
    needs: ['start-workers'],
    requires: ['SharedWorker', (t) => t.scope.SharedWorker],
    content: script(SHARED_WORKER),
    loads({ t, url }) {
      // A new name gives each attempt its own worker.
      const worker = new SharedWorker(url, String(Math.random()));
      t.cleanUp(() => worker.port.postMessage('close'));
      return reportsRun(worker, worker.port);
    },
  },
  {
    name: 'an-import-scripts',
    section: 'workers.html#importing-scripts-and-libraries',
    needs: ['start-workers'],
    content: workerScript,
    loads: ({ t, url }) =>
      scriptRoute(t, `try { importScripts("${url}"); } catch (error) { postMessage(0); }`).then(
        (importer) => runsInWorker(t, importer),
      ),
  },
  {
    name: 'a-dynamic-import',
    section: 'webappapis.html#hostloadimportedmodule',
    requires: ['import()', () => outcomeOf(compileImport) !== 'SyntaxError'],
    content: script('export default "ran"'),
    loads: ({ url }) =>
      compileImport()(url).then(
        (module) => module.default === 'ran',
        () => false,
      ),
  },
];

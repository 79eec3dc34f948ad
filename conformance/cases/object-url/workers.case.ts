import { defineCase } from '../kit/define.ts';
import { textIn } from '../kit/read-back.ts';
import type { CaseContext, CaseOptions } from '../kit/types.ts';
import { crashesOnTerminate, endWithCase } from '../kit/workers.ts';

const withWorkers: CaseOptions = {
  needs: ['blobwright', 'typed-arrays', 'start-workers'],
  isolated: true,
};

/** The worker's own code. It answers each message, and says how many it has had. */
const APP = `
var count = 0;
self.onmessage = function (event) {
  var action = event.data[0], argument = event.data[1], result = null;
  if (action === 'create') result = URL.createObjectURL(argument);
  if (action === 'find') result = URL.getBlobFromObjectURL(argument) || null;
  if (action === 'name') result = URL.getBlobFromObjectURL(argument).name;
  if (action === 'again') result = URL.createObjectURL(URL.getBlobFromObjectURL(argument));
  if (action === 'revoke') URL.revokeObjectURL(argument);
  if (action === 'close') return self.close ? self.close() : process.exit();
  self.postMessage({ result: result, count: ++count });
};`;

interface TestWorker {
  worker: Worker;
  /** Fails the case if either side's own listener has had a message that the case did not send. */
  ask<T>(action: string, argument?: unknown): Promise<T>;
}

async function registryScript(t: CaseContext): Promise<string> {
  const origin = /^\w+:\/\/[^/]+/.exec(await t.host.route({}))![0];
  const url = `${origin}/blobwright-registry-workers.js`;
  if (!t.scope.document) return (await fetch(url)).text();
  const xhr = new XMLHttpRequest();
  xhr.open('GET', url, false);
  xhr.send();
  return xhr.responseText;
}

/** Loads the entry here, and gives its source for a worker to start with. */
async function loadRegistry(t: CaseContext): Promise<string> {
  const source = await registryScript(t);
  (0, eval)(source);
  return source;
}

async function startWorker(t: CaseContext, registry: string): Promise<TestWorker> {
  const body = `self.URL = self.URL || self.webkitURL;\n${registry}\n${APP}`;
  const type = 'text/javascript';
  // Deno has only module workers, and Bun loads none over HTTP.
  const url = t.scope.document
    ? await t.host.route({ body, headers: { 'Content-Type': type } })
    : URL.createObjectURL(new Blob([body], { type }));
  const worker = t.scope.document ? new Worker(url) : new Worker(url, { type: 'module' });
  endWithCase(t, worker);

  let asked = 0;
  async function ask<T>(action: string, argument?: unknown): Promise<T> {
    const answer = await new Promise<{ result: T; count: number }>((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(`The worker failed: ${message}`));
      worker.postMessage([action, argument]);
    });
    t.equal(answer.count, ++asked, "each side gets only the app's own messages");
    return answer.result;
  }
  return { worker, ask };
}

const nextTurn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 10));
const sample = (): File => new File(['é'], 'a.csv', { type: 'text/csv' });

async function checkSample(t: CaseContext, found: Blob | null | undefined): Promise<void> {
  t.ok(found, 'the look-up hits');
  t.equal([found!.type, await textIn(found!)], ['text/csv', 'é']);
}

defineCase('url.registry/finds-the-url-of-a-worker', withWorkers, async (t) => {
  const { getBlobFromObjectURL, listObjectURLs } = t.blobwright;
  const { ask } = await startWorker(t, await loadRegistry(t));
  const url = await ask<string>('create', sample());
  await checkSample(t, getBlobFromObjectURL(url));
  t.equal(
    listObjectURLs().filter((live) => live.url === url),
    [],
    'only its maker lists a URL',
  );
  await ask('revoke', url);
  t.equal(getBlobFromObjectURL(url), undefined, 'after a revoke in the worker');
});

defineCase('url.registry/is-found-by-a-worker', withWorkers, async (t) => {
  const registry = await loadRegistry(t);
  const early = URL.createObjectURL(sample());
  const { ask } = await startWorker(t, registry);
  await ask('start');
  const late = URL.createObjectURL(sample());
  await checkSample(t, await ask('find', early));
  await checkSample(t, await ask('find', late));

  URL.revokeObjectURL(early);
  t.equal(await ask('find', early), null, 'after a revoke in the page');
  await ask('revoke', late);
  t.equal(t.blobwright.getBlobFromObjectURL(late), undefined, 'after a revoke in the worker');
});

defineCase('url.registry/keeps-the-name-across-workers', withWorkers, async (t) => {
  const registry = await loadRegistry(t);
  const [maker, reader] = [await startWorker(t, registry), await startWorker(t, registry)];
  await maker.ask('start');
  await reader.ask('start');
  // The File goes through the registry: in the app's own message, a polyfilled one loses its name.
  const url = await maker.ask<string>('again', URL.createObjectURL(sample()));
  t.equal((t.blobwright.getBlobFromObjectURL(url) as File).name, 'a.csv', 'in the page');
  t.equal(await reader.ask('name', url), 'a.csv', 'in another worker');
});

defineCase('url.registry/forgets-a-worker-that-ends', withWorkers, async (t) => {
  if (crashesOnTerminate(t)) t.skip('Terminating a worker can crash the engine');
  const registry = await loadRegistry(t);
  const [ended, closed] = [await startWorker(t, registry), await startWorker(t, registry)];
  const urls = [
    await ended.ask<string>('create', sample()),
    await closed.ask<string>('create', sample()),
  ];
  const found = (): boolean[] => urls.map((url) => !!t.blobwright.getBlobFromObjectURL(url));
  t.equal(found(), [true, true]);
  ended.worker.terminate();
  t.equal(found(), [false, true], 'after terminate()');
  t.equal(await closed.ask('find', urls[0]), null, 'in another worker');
  // A closed worker cannot answer, so this waits for the URL to go, or for the case's time limit.
  closed.worker.postMessage(['close']);
  while (found()[1]) await nextTurn();
});

defineCase('url.registry/sends-nothing-to-a-plain-worker', withWorkers, async (t) => {
  await loadRegistry(t);
  const { worker, ask } = await startWorker(t, '');
  await ask('start');
  URL.revokeObjectURL(URL.createObjectURL(sample()));
  await ask('count');
  t.ok(worker instanceof Worker, 'it is a Worker as before');
});

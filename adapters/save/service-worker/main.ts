// The entry of dist/blobwright-sw.js: it answers a page's request for a download with the bytes that
// the page sends it. It has its own scope, so it never controls the app's pages.
import { PING_MS, VERSION, type WorkerAnswer, type WorkerRequest } from './protocol.ts';
import { createTransfer, type FileInfo, type Transfer } from './transfer.ts';

/** The few service worker types that we need. TypeScript cannot load them beside the DOM's. */
interface WorkerScope {
  clients: { get(id: string): Promise<unknown> };
  registration: ServiceWorkerRegistration;
  onfetch: (event: { request: Request; respondWith(response: Promise<Response>): void }) => void;
  onmessage: (event: {
    data: WorkerRequest;
    ports: MessagePort[];
    source: { id: string };
    waitUntil(work: Promise<unknown>): void;
  }) => void;
}

const CHECK_MS = 250;

const worker = self as unknown as WorkerScope;
const transfers = new Map<string, Promise<Transfer>>();

const delay = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Removes the chunks that were staged when the browser last quit. */
async function removeOrphans(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(worker.registration.scope) && !transfers.has(name))
      await caches.delete(name);
  }
}

async function open(url: string, file: FileInfo, clientId: string): Promise<Transfer> {
  // The first message arrives during installation, before the worker can get fetch events.
  while (!worker.registration.active) await delay(10);
  await removeOrphans().catch(() => undefined);
  const transfer = await createTransfer(url, file);
  const checks = setInterval(async () => {
    if (!(await worker.clients.get(clientId))) transfer.abandon();
  }, CHECK_MS);
  transfer.ended.then(() => {
    clearInterval(checks);
    transfers.delete(url);
  });
  return transfer;
}

async function perform(
  request: WorkerRequest,
  clientId: string,
  askForFetch: () => void,
): Promise<void> {
  const [version, url] = request;
  if (!(version <= VERSION))
    throw new Error('blobwright-sw.js is of another version; copy it anew');
  if (request[2] === 'open') {
    const [, , , name, live, size] = request;
    transfers.set(url, open(url, { name, live, size }, clientId));
  }
  const transfer = await transfers.get(url);
  if (!transfer) throw new Error('the download was stopped');
  if (request[2] === 'write')
    for (const change of [request[3]].flat()) await transfer.write(change, askForFetch);
  if (request[2] === 'close') await transfer.close(askForFetch);
  if (request[2] === 'abort') await transfer.fail('the page aborted it');
}

worker.onmessage = (event) => {
  const answer = (message: WorkerAnswer): void => event.ports[0]?.postMessage(message);
  const work = perform(event.data, event.source.id, () => answer(true)).then(
    () => answer(''),
    (error?: Error) => {
      answer(error?.message || 'the download was cancelled');
      return transfers.get(event.data[1])?.then((transfer) => transfer.fail('a request failed'));
    },
  );
  // Staying busy until after the next ping keeps the worker from being stopped or updated.
  // But a write's event would keep its bytes in memory for that long.
  const busy = event.data[2] === 'write' ? work : Promise.all([work, delay(2 * PING_MS)]);
  if (worker.registration.active) event.waitUntil(busy);
};

worker.onfetch = (event) => {
  const transfer = Promise.resolve(transfers.get(event.request.url));
  // The URL is made up, so the server must not be asked for it.
  event.respondWith(
    transfer.then((found) => found?.takeResponse() ?? new Response(null, { status: 204 })),
  );
};

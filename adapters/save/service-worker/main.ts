// The entry of dist/blobwright-sw.js: it answers a page's request for a download with the bytes that
// the page sends it. It has a scope of its own, in which the app has no page.
import type { WorkerRequest } from './protocol.ts';

/** The little that is needed of a service worker's types, which cannot be loaded beside the DOM's. */
interface WorkerScope {
  clients: { get(id: string): Promise<unknown> };
  skipWaiting(): Promise<void>;
  oninstall: () => void;
  onfetch: (event: { request: Request; respondWith(response: Response): void }) => void;
  onmessage: (event: {
    data: WorkerRequest;
    ports: MessagePort[];
    source: { id: string };
    waitUntil(work: Promise<unknown>): void;
  }) => void;
}

interface Transfer {
  writer: WritableStreamDefaultWriter<Uint8Array>;
  /** Until the page has fetched it. */
  response?: Response;
  fail(why: string): void;
}

const CHECK_MS = 1000;
const CHECKS_UNTIL_FETCHED = 30;

const worker = self as unknown as WorkerScope;
const transfers = new Map<string, Transfer>();

function attachment(name: string): string {
  const escaped = encodeURIComponent(name).replace(/['()*]/g, escape);
  return `attachment; filename*=UTF-8''${escaped}`;
}

function open(url: string, name: string, clientId: string): void {
  let fail!: Transfer['fail'];
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => (fail = (why) => controller.error(new Error(why))),
  });
  const headers = {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': attachment(name),
    'X-Content-Type-Options': 'nosniff',
  };
  const transfer: Transfer = {
    writer: writable.getWriter(),
    response: new Response(readable, { headers }),
    fail,
  };
  transfers.set(url, transfer);

  // Left alone, the download of a closed tab would hang, and then end as if it were whole.
  let checks = 0;
  const watch = setInterval(async () => {
    if (!(await worker.clients.get(clientId))) fail('the page was closed');
    if (transfer.response && ++checks > CHECKS_UNTIL_FETCHED)
      fail("its frame was blocked; allow `frame-src 'self'`");
  }, CHECK_MS);
  const end = (): void => {
    clearInterval(watch);
    transfers.delete(url);
  };
  transfer.writer.closed.then(end, end);
}

async function perform(request: WorkerRequest, clientId: string): Promise<void> {
  if (request.version !== 1)
    throw new Error('blobwright-sw.js is of another version; copy it anew');
  if (request.action === 'open') return open(request.url, request.name, clientId);
  const transfer = transfers.get(request.url);
  if (!transfer) throw new Error('the download was stopped');
  if (request.action === 'write') await transfer.writer.write(request.bytes);
  if (request.action === 'close') await transfer.writer.close();
  if (request.action === 'abort') transfer.fail('the page aborted it');
}

worker.oninstall = () => worker.skipWaiting();

worker.onmessage = (event) => {
  const answer = perform(event.data, event.source.id).then(
    () => '',
    (error?: Error) => error?.message || 'the download was cancelled',
  );
  event.waitUntil(answer.then((why) => event.ports[0]?.postMessage(why)));
};

worker.onfetch = (event) => {
  const transfer = transfers.get(event.request.url);
  // The URL is made up, so the server must not be asked for it.
  event.respondWith(transfer?.response ?? new Response(null, { status: 204 }));
  if (transfer) transfer.response = undefined;
};

import { globalScope } from '../../platform/scope.ts';
import { bufferOf, isView } from '../../platform/values.ts';
import { cannotSave, ignore } from '../common/errors.ts';
import { started } from '../common/types.ts';
import { hiddenFrame, LINGER_MS, removeNode } from '../page/elements.ts';
import { handover } from '../page/handover.ts';
import {
  PING_MS,
  VERSION,
  type WorkerAction,
  type WorkerAnswer,
} from '../service-worker/protocol.ts';
import type { OpenStore, Store, StoreOptions } from './store.ts';

/** Resolves to undefined if Trusted Types forbid the URL, so that the next store gets the file. */
async function register(script: string | URL): Promise<ServiceWorkerRegistration | undefined> {
  try {
    // A scope of its own leaves the app's service worker in place.
    return await navigator.serviceWorker.register(script, { scope: script + '/' });
  } catch (error) {
    if (/Trusted|Sink type/.test(String(error))) return undefined;
    throw cannotSave(`\`serviceWorker\` must be the URL of blobwright-sw.js (${error})`);
  }
}

async function openTransfer({
  name,
  live,
  size,
  serviceWorker: script,
}: StoreOptions): Promise<Store | undefined> {
  const registration = await register(script!);
  if (!registration) return undefined;
  const worker = registration.active || registration.waiting || registration.installing!;
  const url = registration.scope + Math.random();

  // A stopped worker never answers. The next ping detects that, and fails the pending request.
  let failRequest: (error: unknown) => void;
  const ask = (...action: WorkerAction): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (action[0] !== 'ping') failRequest = reject;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }: MessageEvent<WorkerAnswer>) => {
        if (data === true) return void (frame.src = url);
        // An open port keeps this listener alive, and with it the chunk.
        port1.close();
        if (data) reject(cannotSave(data, 'AbortError'));
        else resolve(data);
      };
      worker.postMessage([VERSION, url, ...action], [port2]);
    });

  const timeout = setTimeout(
    () => failRequest(cannotSave('`serviceWorker` does not answer; is it blobwright-sw.js?')),
    2 * PING_MS,
  );
  await ask('open', name, live, size);
  clearTimeout(timeout);
  const pings = setInterval(() => ask('ping').catch((error) => failRequest(error)), PING_MS);
  const frame = hiddenFrame();
  async function end(action: 'close' | 'abort'): Promise<void> {
    try {
      await ask(action);
    } finally {
      clearInterval(pings);
      setTimeout(removeNode, LINGER_MS, frame);
    }
  }
  return {
    // postMessage clones a view's whole buffer, but only once for all its views in a list.
    write: (chunk) => ask('write', [isView(chunk) ? new Uint8Array(bufferOf(chunk)) : chunk]),
    writeAll: (changes) => ask('write', changes),
    async close() {
      await end('close');
      await handover();
      return started(name, 'service-worker');
    },
    abort: () => end('abort').catch(ignore),
  };
}

/** blobwright-sw.js, which also serves the file to the browser's downloads. */
export const serviceWorker: OpenStore = (options) =>
  options.serviceWorker && globalScope.document && navigator.serviceWorker
    ? openTransfer(options)
    : undefined;

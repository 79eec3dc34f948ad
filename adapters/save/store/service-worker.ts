import { globalScope } from '../../platform/scope.ts';
import { cannotSave, ignore } from '../common/errors.ts';
import { started } from '../common/types.ts';
import { hiddenFrame, LINGER_MS, removeNode } from '../page/elements.ts';
import { handover } from '../page/handover.ts';
import { enqueue } from '../page/queue.ts';
import { PING_MS, type WorkerAction, type WorkerAnswer } from '../service-worker/protocol.ts';
import type { OpenStore, Store } from './store.ts';

function register(script: string | URL): Promise<ServiceWorkerRegistration> {
  // A scope of its own leaves the app's service worker in place.
  return navigator.serviceWorker.register(script, { scope: script + '/' }).catch((error) => {
    throw cannotSave(`\`serviceWorker\` must be the URL of blobwright-sw.js (${error})`);
  });
}

async function openTransfer(script: string | URL, name: string): Promise<Store> {
  const registration = await register(script);
  const worker = registration.active || registration.waiting || registration.installing!;
  const url = registration.scope + Math.random();

  // A worker that was stopped never answers; the next ping finds that out for the request that waits.
  let failRequest: (error: unknown) => void;
  const ask = (...action: WorkerAction): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (action[0] !== 'ping') failRequest = reject;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }: MessageEvent<WorkerAnswer>) => {
        if (data === true) enqueue(() => (frame.src = url));
        else if (data) reject(cannotSave(data, 'AbortError'));
        else resolve(data);
      };
      worker.postMessage([1, url, ...action], [port2]);
    });

  const patience = setTimeout(
    () => failRequest(cannotSave('`serviceWorker` does not answer; is it blobwright-sw.js?')),
    2 * PING_MS,
  );
  await ask('open', name);
  clearTimeout(patience);
  const pings = setInterval(() => ask('ping').catch((error) => failRequest(error)), PING_MS);
  const frame = hiddenFrame();
  const end = (action: 'close' | 'abort'): Promise<unknown> =>
    ask(action).finally(() => {
      clearInterval(pings);
      setTimeout(removeNode, LINGER_MS, frame);
    });
  return {
    write: (bytes) => ask('write', bytes),
    async close() {
      await end('close');
      await handover();
      return started(name, 'service-worker');
    },
    abort: () => end('abort').catch(ignore),
  };
}

/** blobwright-sw.js, which also serves the file to the browser's downloads. */
export const serviceWorker: OpenStore = ({ name, serviceWorker: script }) =>
  script && globalScope.document && navigator.serviceWorker
    ? openTransfer(script, name)
    : undefined;

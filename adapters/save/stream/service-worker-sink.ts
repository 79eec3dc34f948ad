import { cannotSave } from '../cannot-save.ts';
import { started } from '../deliver.ts';
import { enqueue } from '../queue/download-queue.ts';
import { hiddenFrame, removeNode } from '../hidden-frame.ts';
import { ignore } from '../ignore.ts';
import { PING_MS, type WorkerAction, type WorkerAnswer } from '../service-worker/protocol.ts';
import { URL_LIFETIME_MS } from '../queue/start-download.ts';
import type { Sink } from '../types.ts';

/** Streams to the browser's downloads through blobwright-sw.js, which `script` is the URL of. */
export async function serviceWorkerSink(script: string | URL, name: string): Promise<Sink> {
  // A scope of its own leaves the app's service worker in place.
  const registration = await navigator.serviceWorker
    .register(script, { scope: script + '/' })
    .catch((error) => {
      throw cannotSave('`serviceWorker`: ' + error);
    });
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

  // Another script than ours would never answer.
  const patience = setTimeout(
    () => failRequest(cannotSave('`serviceWorker` does not answer')),
    2 * PING_MS,
  );
  await ask('open', name);
  clearTimeout(patience);
  const pings = setInterval(() => ask('ping').catch((error) => failRequest(error)), PING_MS);
  const frame = hiddenFrame();
  const end = (action: 'close' | 'abort'): Promise<unknown> =>
    ask(action).finally(() => {
      clearInterval(pings);
      setTimeout(removeNode, URL_LIFETIME_MS, frame);
    });
  return {
    write: (bytes) => ask('write', bytes),
    close: () => end('close').then(() => started(name, 'service-worker')),
    abort: () => end('abort').catch(ignore),
  };
}

import { cannotSave } from './cannot-save.ts';
import { started } from './deliver.ts';
import { hiddenFrame, removeNode } from './hidden-frame.ts';
import { ignore } from './ignore.ts';
import { inTurn } from './in-turn.ts';
import type { WorkerAction } from './service-worker/protocol.ts';
import { URL_LIFETIME_MS } from './start-download.ts';
import type { Sink } from './types.ts';

/** Browsers stop a service worker that has had no event for some 10 to 30 seconds. */
const PING_MS = 5000;

async function activeWorker(script: string | URL, scope: string): Promise<ServiceWorker> {
  const registration = await navigator.serviceWorker
    .register(script, { scope })
    .catch((error: Error) => {
      throw cannotSave(`\`serviceWorker\` did not load: ${error.message}`);
    });
  const worker = registration.installing || registration.waiting || registration.active!;
  while (!/activated|redundant/.test(worker.state)) {
    await new Promise((resolve) => worker.addEventListener('statechange', resolve));
  }
  return worker;
}

/** Streams to the browser's downloads through blobwright-sw.js, which `script` is the URL of. */
export async function serviceWorkerSink(script: string | URL, name: string): Promise<Sink> {
  // A scope of its own leaves the app's service worker in place.
  const scope = new URL('blobwright-download/', new URL(script, document.baseURI)).href;
  const worker = await activeWorker(script, scope);
  const url = scope + Math.random();

  // A worker that was stopped never answers; the next ping finds that out for the request that waits.
  let failRequest: (error: unknown) => void;
  const ask = (action: WorkerAction): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (action.action !== 'ping') failRequest = reject;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data: why }) => {
        port1.close();
        if (why) reject(cannotSave(why, 'AbortError'));
        else resolve(why);
      };
      worker.postMessage({ version: 1, url, ...action }, [port2]);
    });

  const frame = await inTurn(async () => {
    await ask({ action: 'open', name });
    return Object.assign(hiddenFrame(), { src: url });
  });
  const pings = setInterval(
    () => ask({ action: 'ping' }).catch((error) => failRequest(error)),
    PING_MS,
  );
  const end = (action: 'close' | 'abort'): Promise<unknown> =>
    ask({ action }).finally(() => {
      clearInterval(pings);
      setTimeout(removeNode, URL_LIFETIME_MS, frame);
    });
  return {
    write: (bytes) => ask({ action: 'write', bytes }),
    close: () => end('close').then(() => started(name, 'service-worker')),
    abort: () => end('abort').catch(ignore),
  };
}

import { registryOf } from '../../../adapters/object-url/registry.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { linksOf, send, type Links, type Peer } from './worker-links.ts';

/** An unnamed worker is named after its URL, and a `data:` URL may be long. */
const MAX_NAME = 200;

/** Makes a method call `before` first, unless it is called to post one of our own notices. */
function precede(owner: object, key: string, before: (that: Peer) => void): void {
  const original = Object(owner)[key];
  if (!original) return;
  Object(owner)[key] = function (this: Peer, ...args: unknown[]) {
    if (!Object(args[0]).__blobwrightRegistry) before(this);
    return original.apply(this, args);
  };
}

/** Listens to each new worker. Nothing is sent to one until it says hello. */
function linkToWorkers(scope: Scope, { listen, flush, close }: Links): void {
  const { Worker, Proxy, Reflect } = scope;
  precede(Worker.prototype, 'terminate', close);
  precede(Worker.prototype, 'postMessage', flush);

  function construct(target: typeof Worker, args: unknown[], derived?: object): Worker {
    const [url, options] = args as [string, WorkerOptions?];
    // Having a name tells the worker, without a message, that we are listening: see `linkToParent`.
    const name = { value: options?.name || String(url).slice(0, MAX_NAME) };
    const named: WorkerOptions = Object.create(options ?? null, { name });
    const worker: Worker = derived
      ? Reflect.construct(target, args.length ? [url, named] : [], derived as typeof Worker)
      : new target(url, named);
    listen(worker);
    // Bun's workers have no `close()`. They call `process.exit()`, which fires this event.
    worker.addEventListener('close', () => close(worker), false);
    return worker;
  }

  // For engines without Proxy and Reflect, which cannot subclass Worker either.
  function PlainWorker(...args: unknown[]): Worker {
    return construct(Worker, args);
  }
  PlainWorker.prototype = Worker.prototype;
  scope.Worker =
    Proxy && Reflect ? new Proxy(Worker, { construct }) : (PlainWorker as unknown as typeof Worker);
  Worker.prototype.constructor = scope.Worker;
}

function linkToParent(scope: Scope, { listen, open, flush }: Links): void {
  // A parent with this entry names every worker. Any other would pass our notices to the app.
  if ((scope as { name?: unknown }).name === '') return;
  const parent = scope as Peer;
  listen(parent);
  send(parent, { kind: 'hello' });
  open(parent);
  precede(scope, 'postMessage', () => flush(parent));
  precede(scope, 'close', () => send(parent, { kind: 'closing' }));
}

/** Bun 1.5 has `postMessage` on its main thread too, where a listener keeps the process alive. */
function isDedicatedWorker(scope: Scope & { Bun?: { isMainThread: boolean } }): boolean {
  return !scope.document && 'postMessage' in scope && !scope.Bun?.isMainThread;
}

/** Shares a scope's object URLs with the dedicated workers that it starts, and with its parent. */
export function shareWithWorkers(scope: Scope): void {
  const registry = registryOf(scope);
  if (registry.sharedWithWorkers) return;
  registry.sharedWithWorkers = true;
  const links = linksOf(registry);
  if (scope.Worker) linkToWorkers(scope, links);
  if (isDedicatedWorker(scope)) linkToParent(scope, links);
}

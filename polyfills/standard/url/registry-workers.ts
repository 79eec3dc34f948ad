import type { Scope } from '../../../adapters/platform/scope.ts';
import { now, registryOf, type Registry } from '../../../adapters/object-url/registry.ts';
import { brandOf } from '../../../adapters/platform/values.ts';
import { withAttributes } from '../webidl/interface.ts';

/**
 * What a page and its worker tell each other. It goes through their own `postMessage`, so it
 * arrives before any message that the app sends later. The two may run different versions of
 * Blobwright, so only ever add kinds and fields.
 */
type Notice =
  | { kind: 'hello' | 'closing' }
  | { kind: 'created'; url: string; blob: Blob; name?: string; lastModified?: number }
  | { kind: 'revoked'; url: string };

/** The other side of a link: a Worker, or within a worker its global, which leads to the parent. */
interface Peer {
  postMessage(message: unknown): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void, capture: true): void;
}

interface Links {
  /** Handles the notices of a peer, and hides them from the app's listeners. */
  listen(peer: Peer): void;
  /** Sends a peer the live URLs, and from then on each new or revoked one. */
  open(peer: Peer): void;
  /** Forgets a peer and its URLs. */
  close(peer: Peer): void;
}

/** An unnamed worker is named after its URL, and a `data:` URL may be long. */
const MAX_NAME = 200;

function send(peer: Peer, notice: Notice): void {
  try {
    peer.postMessage({ __blobwrightRegistry: notice });
  } catch {
    // A Blob that is emulated in script may fail to clone. The peer then never learns of its URL.
  }
}

/** Keeps the registry in sync with its peers, and forwards each peer's notices to the others. */
function linksOf({ entries }: Registry): Links {
  let peers: Peer[] = [];
  const { set, delete: remove } = entries;

  // Hook the table, not `URL`: that also covers `objectURL` and a revoke in another frame.
  entries.set = (url, entry) => {
    const isNew = !entries.get(url);
    set.call(entries, url, entry);
    if (isNew) for (const peer of peers) if (peer !== entry.via) share(peer, url, entry.source);
  };
  // Pass on even an unknown URL: the notice of its creation may still be on its way here.
  entries.delete = (url) => {
    for (const peer of peers) send(peer, { kind: 'revoked', url: String(url) });
    return remove.call(entries, url);
  };

  function share(peer: Peer, url: string, source: object): void {
    // A MediaSource or a MediaStream cannot be cloned.
    if (!('size' in source)) return;
    const { name, lastModified } = source as File;
    send(peer, { kind: 'created', url, blob: source as Blob, name, lastModified });
  }

  function open(peer: Peer): void {
    peers.push(peer);
    entries.forEach(({ source, via }, url) => via !== peer && share(peer, url, source));
  }

  function close(peer: Peer): void {
    peers = peers.filter((other) => other !== peer);
    entries.forEach(({ via }, url) => via === peer && entries.delete(url));
  }

  function receive(peer: Peer, notice: Notice): void {
    if (notice.kind === 'hello') open(peer);
    else if (notice.kind === 'closing') close(peer);
    else if (notice.kind === 'revoked' && entries.get(notice.url)) entries.delete(notice.url);
    else if (notice.kind === 'created' && peers.indexOf(peer) >= 0) {
      const { url, blob, name, lastModified } = notice;
      // A Blob that is emulated in script arrives as a plain object, without its bytes.
      if (!/Blob|File/.test(brandOf(blob))) return;
      // A polyfilled File is a Blob with extra properties, which cloning drops.
      if (name !== undefined && !('name' in blob)) withAttributes(blob, { name, lastModified });
      entries.set(url, { source: blob, created: now(), via: peer });
    }
  }

  function listen(peer: Peer): void {
    const listener = (event: MessageEvent): void => {
      const notice: Notice | undefined = event.data?.__blobwrightRegistry;
      if (!notice) return;
      event.stopImmediatePropagation();
      receive(peer, notice);
    };
    peer.addEventListener('message', listener, true);
  }

  return { listen, open, close };
}

/** Makes a method call `before` first. */
function precede<Key extends string>(
  owner: Record<Key, () => void>,
  key: Key,
  before: (that: Peer) => void,
): void {
  const original = owner[key];
  if (!original) return;
  owner[key] = function (this: Peer) {
    before(this);
    return original.call(this);
  };
}

/** Listens to each new worker. Nothing is sent to one until it says hello. */
function linkToWorkers(scope: Scope, { listen, close }: Links): void {
  const { Worker, Proxy, Reflect } = scope;
  precede(Worker.prototype, 'terminate', close);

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

function linkToParent(scope: Scope, { listen, open }: Links): void {
  // A parent with this entry names every worker. Any other would pass our notices to the app.
  if ((scope as { name?: unknown }).name === '') return;
  const parent = scope as Peer;
  listen(parent);
  send(parent, { kind: 'hello' });
  open(parent);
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

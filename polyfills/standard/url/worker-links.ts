import { now, type Registry, type RegistryEntry } from '../../../adapters/object-url/registry.ts';
import { createTable, type Table } from '../../../adapters/object-url/table.ts';
import { brandOf } from '../../../adapters/platform/values.ts';
import { withAttributes } from '../webidl/interface.ts';

/**
 * What a page and its worker tell each other. It goes through their own `postMessage`, so it
 * arrives before any message that the app sends later. The two may run different versions of
 * Blobwright, so only ever add kinds and fields.
 */
type Notice =
  | { kind: 'hello' | 'closing' | 'ping' | 'pong' }
  | { kind: 'created'; url: string; blob: Blob; name?: string; lastModified?: number }
  | { kind: 'revoked'; url: string };

/** The other side of a link: a Worker, or within a worker its global, which leads to the parent. */
export interface Peer {
  postMessage(message: unknown): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void, capture: true): void;
}

/** A Blob stays in memory until its notice is read, so a busy peer gets only so much. */
interface Link {
  peer: Peer;
  /** The bytes that the peer may not have read yet. */
  unread: number;
  /** The Blobs that wait for the peer's `pong`. A revoke drops its Blob from here, unsent. */
  held?: Table<Blob>;
}

const MAX_UNREAD = 0x400000;

export interface Links {
  /** Handles the notices of a peer, and hides them from the app's listeners. */
  listen(peer: Peer): void;
  /** Sends a peer the live URLs, and from then on each new or revoked one. */
  open(peer: Peer): void;
  /** Sends what was held back. The app's own messages must not overtake it. */
  flush(peer: Peer): void;
  /** Forgets a peer and its URLs. */
  close(peer: Peer): void;
}

export function send(peer: Peer, notice: Notice): void {
  try {
    peer.postMessage({ __blobwrightRegistry: notice });
  } catch {
    // A Blob that is emulated in script may fail to clone. The peer then never learns of its URL.
  }
}

function sendBlob(link: Link, url: string, blob: Blob): void {
  const { name, lastModified } = blob as File;
  link.unread += blob.size;
  send(link.peer, { kind: 'created', url, blob, name, lastModified });
}

function share(link: Link, url: string, { source, via }: RegistryEntry): void {
  // A MediaSource or a MediaStream cannot be cloned.
  if (via === link.peer || !('size' in source)) return;
  if (!link.held && link.unread + source.size > MAX_UNREAD) {
    link.held = createTable();
    send(link.peer, { kind: 'ping' });
  }
  if (link.held) link.held.set(url, source);
  else sendBlob(link, url, source);
}

/** Keeps the registry in sync with its peers, and forwards each peer's notices to the others. */
export function linksOf({ entries }: Registry): Links {
  let links: Link[] = [];
  const linkTo = (peer: Peer): Link | undefined => links.filter((link) => link.peer === peer)[0];
  const { set, delete: remove } = entries;

  // Hook the table, not `URL`: that also covers `objectURL` and a revoke in another frame.
  entries.set = (url, entry) => {
    const isNew = !entries.get(url);
    set.call(entries, url, entry);
    if (isNew) for (const link of links) share(link, url, entry);
  };
  // Pass on even an unknown URL: the notice of its creation may still be on its way here.
  entries.delete = (url) => {
    for (const { peer, held } of links) {
      if (!held?.delete(url)) send(peer, { kind: 'revoked', url: String(url) });
    }
    return remove.call(entries, url);
  };

  function open(peer: Peer): void {
    const link = { peer, unread: 0 };
    links.push(link);
    entries.forEach((entry, url) => share(link, url, entry));
  }

  function flush(peer: Peer): void {
    const link = linkTo(peer);
    if (!link?.held) return;
    link.held.forEach((blob, url) => sendBlob(link, url, blob));
    link.held = undefined;
  }

  function close(peer: Peer): void {
    links = links.filter((link) => link.peer !== peer);
    entries.forEach(({ via }, url) => via === peer && entries.delete(url));
  }

  function receive(peer: Peer, notice: Notice): void {
    const link = linkTo(peer);
    if (notice.kind === 'hello') open(peer);
    else if (notice.kind === 'closing') close(peer);
    else if (notice.kind === 'ping') send(peer, { kind: 'pong' });
    else if (notice.kind === 'pong' && link) {
      link.unread = 0;
      flush(peer);
    } else if (notice.kind === 'revoked' && entries.get(notice.url)) entries.delete(notice.url);
    else if (notice.kind === 'created' && link) {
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

  return { listen, open, flush, close };
}

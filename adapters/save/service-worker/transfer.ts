import { createLayout } from '../common/layout.ts';
import type { Change } from '../common/types.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** A file whose bytes a page sends, and which it then downloads from the worker. */
export interface Transfer {
  write(chunk: Change, askForFetch: () => void): Promise<void>;
  close(askForFetch: () => void): Promise<void>;
  /** Ends the download as failed, and removes what was staged. */
  fail(why: string): Promise<unknown>;
  /** The page is gone: fails the transfer, unless the page had sent all of it. */
  abandon(): void;
  /** The response to download. Only the first call returns it. */
  takeResponse(): Response | undefined;
  /** Settles when the transfer is over, either way. */
  ended: Promise<unknown>;
}

export interface FileInfo {
  name: string;
  /** Nothing is staged: the download begins with the first chunk. */
  live?: boolean;
  size?: number;
}

const FETCH_TIMEOUT_MS = 30_000;

/** How much may wait in memory once the cache is full. WebKitGTK's quota is just short of 1 GiB. */
const MAX_OVERFLOW = 96 * 2 ** 20;
/** A cache entry for each patch would be slow, so small chunks stay in memory, up to a total. */
const SMALL_CHUNK = 2 ** 16;
const MAX_SMALL_CHUNKS = 16 * 2 ** 20;
const ZEROS_LENGTH = 2 ** 20;

function attachment(body: ReadableStream, { name, live, size }: FileInfo): Response {
  const escaped = encodeURIComponent(name).replace(/['()]/g, escape);
  const headers = {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': `attachment; filename*=UTF-8''${escaped}`,
    ...(live && size ? { 'Content-Length': String(size) } : {}),
    'X-Content-Type-Options': 'nosniff',
    // A page with this policy blocks frames that lack it.
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  return new Response(body, { headers });
}

/**
 * WebKit leaves what it has of a failed download under the final name. So the chunks are staged in
 * the cache named `url`, and the download begins only when the file is whole or there is no more room.
 */
export async function createTransfer(url: string, file: FileInfo): Promise<Transfer> {
  let controller!: TransformStreamDefaultController;
  const { readable, writable } = new TransformStream({ start: (own) => (controller = own) });
  const writer = writable.getWriter();
  const cache = file.live ? undefined : await caches.open(url).catch(() => undefined);
  const removeCache = (): Promise<unknown> => caches.delete(url).catch(() => false);
  let response: Response | undefined;
  /** A chunk is its key in the cache, or the bytes themselves if they are few or did not fit there. */
  const layout = createLayout<string | Bytes>();
  let staged = 0;
  let smallBytes = 0;
  let overflow = 0;
  let isEdited = false;
  let hasBegun = false;
  let isWhole = false;

  const fail = (why: string): Promise<unknown> => {
    controller.error(new Error(why));
    return removeCache();
  };

  /** What to keep in the layout for some bytes; undefined if there is no room for them. */
  async function stage(bytes: Bytes): Promise<string | Bytes | undefined> {
    const { length } = bytes;
    // A copy, since the view would keep its whole batch alive.
    if (length < SMALL_CHUNK && (smallBytes += length) < MAX_SMALL_CHUNKS) return bytes.slice();
    const key = `${url}/${staged++}`;
    const isCached =
      !overflow &&
      (await cache?.put(key, new Response(bytes)).then(
        () => true,
        () => false,
      ));
    if (isCached) return key;
    return (overflow += length) > MAX_OVERFLOW ? undefined : bytes.slice();
  }

  /** Patches cut a chunk into many pieces, which must not each read it again. */
  let last: { key: string; bytes: Bytes } | undefined;

  async function load(chunk: string | Bytes): Promise<Bytes> {
    if (typeof chunk !== 'string') return chunk;
    if (last?.key === chunk) return last.bytes;
    const cached = await cache!.match(chunk);
    if (!cached) throw new Error('its temporary data was removed');
    const buffer = await cached.arrayBuffer();
    last = { key: chunk, bytes: new Uint8Array(buffer) };
    return last.bytes;
  }

  async function sendStaged(): Promise<void> {
    for (const { chunk, offset, length } of layout.pieces()) {
      if (chunk) await writer.write((await load(chunk)).subarray(offset, offset + length));
      else
        for (let left = length; left > 0; left -= ZEROS_LENGTH)
          await writer.write(new Uint8Array(Math.min(left, ZEROS_LENGTH)));
    }
  }

  async function begin(askForFetch: () => void): Promise<void> {
    if (hasBegun) return;
    hasBegun = true;
    response = attachment(readable, file);
    askForFetch();
    setTimeout(
      () => response && fail("the download's frame was blocked; allow `frame-src 'self'`"),
      FETCH_TIMEOUT_MS,
    );
    await sendStaged();
    await removeCache();
  }

  return {
    async write(chunk, askForFetch) {
      const noRoom =
        'the site has no room for a file of this size that is written out of order; use `picker`';
      if ('type' in chunk) {
        if (hasBegun) throw new Error(noRoom);
        isEdited = true;
        return layout.edit(chunk);
      }
      const kept = !hasBegun && !file.live && (await stage(chunk));
      if (kept) return layout.write(kept, chunk.length);
      if (isEdited) throw new Error(noRoom);
      await begin(askForFetch);
      await writer.write(chunk);
    },
    async close(askForFetch) {
      isWhole = true;
      await begin(askForFetch);
      await writer.close();
    },
    fail,
    abandon: () => isWhole || fail('the page was closed'),
    takeResponse() {
      const taken = response;
      response = undefined;
      return taken;
    },
    ended: writer.closed.catch(removeCache),
  };
}

/** A file whose bytes a page sends, and which it then downloads from the worker. */
export interface Transfer {
  write(bytes: Uint8Array<ArrayBuffer>, askForFetch: () => void): Promise<void>;
  close(askForFetch: () => void): Promise<void>;
  /** Ends the download as failed, and removes what was staged. */
  fail(why: string): Promise<unknown>;
  /** The page is gone: fails the transfer, unless the page had sent all of it. */
  abandon(): void;
  /** The download, once. */
  takeResponse(): Response | undefined;
  /** Settles when the transfer is over, either way. */
  ended: Promise<unknown>;
}

const FETCH_PATIENCE_MS = 30_000;

function attachment(body: ReadableStream, name: string): Response {
  const escaped = encodeURIComponent(name).replace(/['()]/g, escape);
  const headers = {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': `attachment; filename*=UTF-8''${escaped}`,
    'X-Content-Type-Options': 'nosniff',
    // A page with this policy takes only frames that have it too.
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  return new Response(body, { headers });
}

/**
 * WebKit leaves what it has of a failed download under the final name. So the chunks are staged in
 * the cache named `url`, and the download begins only when the file is whole or the cache is full.
 */
export async function createTransfer(url: string, name: string): Promise<Transfer> {
  let controller!: TransformStreamDefaultController;
  const { readable, writable } = new TransformStream({ start: (own) => (controller = own) });
  const writer = writable.getWriter();
  const cache = await caches.open(url).catch(() => undefined);
  const removeCache = (): Promise<unknown> => caches.delete(url).catch(() => false);
  let response: Response | undefined;
  let staged = 0;
  let hasBegun = false;
  let isWhole = false;

  const fail = (why: string): Promise<unknown> => {
    controller.error(new Error(why));
    return removeCache();
  };

  async function stage(bytes: Uint8Array<ArrayBuffer>): Promise<boolean> {
    try {
      await cache!.put(`${url}/${staged}`, new Response(bytes));
      staged++;
      return true;
    } catch {
      return false;
    }
  }

  async function begin(askForFetch: () => void): Promise<void> {
    if (hasBegun) return;
    hasBegun = true;
    response = attachment(readable, name);
    askForFetch();
    setTimeout(
      () => response && fail("the download's frame was blocked; allow `frame-src 'self'`"),
      FETCH_PATIENCE_MS,
    );
    for (let index = 0; index < staged; index++) {
      const chunk = await cache!.match(`${url}/${index}`);
      if (!chunk) throw new Error('its temporary data was removed');
      const buffer = await chunk.arrayBuffer();
      await writer.write(new Uint8Array(buffer));
    }
    await removeCache();
  }

  return {
    async write(bytes, askForFetch) {
      if (!hasBegun && (await stage(bytes))) return;
      await begin(askForFetch);
      await writer.write(bytes);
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

import { constructBlob } from '../../convert/build-blob.ts';
import { bufferOf, isView } from '../../platform/values.ts';
import { cannotSave, ignore } from '../common/errors.ts';
import type { SaveVia } from '../common/types.ts';
import { LINGER_MS } from '../page/elements.ts';
import { DEFAULT_LIMIT } from './memory.ts';
import type { OpenStore, StoreOptions, Store } from './store.ts';

/**
 * Temporary files are kept in the root of the origin private file system, named with this and a UUID.
 * The page that owns one holds the Web Lock of that name. The number is the format's version.
 */
const PREFIX = 'blobwright-spill-1-';

/** A page cannot see a download end, so keep the file for as long as a slow disk needs to copy it. */
const BYTES_PER_MS = 10_000;

/** The least room for a file of unknown size. Reserving more would cost memory in incognito Chromium. */
const RESERVED_BYTES = 33_554_432; // 32 MiB

const keepTime = (size: number): number => LINGER_MS + size / BYTES_PER_MS;

async function removeOrphan(root: FileSystemDirectoryHandle, name: string): Promise<void> {
  const remove = (): Promise<void> => root.removeEntry(name).catch(ignore);
  const { size, lastModified } = await (await root.getFileHandle(name)).getFile();
  // A file is empty until it is finished. A finished one may be downloading though its tab is closed.
  const wait = size > 0 ? lastModified + keepTime(size) - Date.now() : 0;
  if (wait > 0) setTimeout(remove, wait);
  else await remove();
}

function removeUnlessOwned(root: FileSystemDirectoryHandle, name: string): Promise<unknown> {
  // Chromium writes to `<name>.crswap` first.
  return navigator.locks.request(
    name.split('.')[0]!,
    { ifAvailable: true },
    (granted) => granted && removeOrphan(root, name).catch(ignore),
  );
}

async function sweep(): Promise<void> {
  const root = await navigator.storage.getDirectory();
  const names = root.keys();
  for (;;) {
    const { value: name } = await names.next();
    if (!name) return;
    if (name.startsWith(PREFIX)) await removeUnlessOwned(root, name);
  }
}

let sweeping: Promise<unknown> | undefined;

/** Removes the temporary files that closed tabs have left. A burst of saves shares one sweep. */
export function removeOrphans(): void {
  sweeping ||= sweep()
    .catch(ignore)
    .then(() => (sweeping = undefined));
}

/** Takes a Web Lock, and resolves to the function that releases it. */
function lock(name: string): Promise<(value: unknown) => void> {
  return new Promise((granted, refused) => {
    navigator.locks.request(name, () => new Promise(granted)).catch(refused);
  });
}

function refuseFullStorage({ name }: Error): never {
  throw cannotSave(
    'the site has no room for a temporary file; use `picker`, or give a `size`',
    name,
  );
}

/** A write that exceeds the quota loses all that came before it, so a lack of room must show here. */
async function openTemporaryFile(options: StoreOptions): Promise<Store | undefined> {
  const { name, type, size, live, serviceWorker, bufferLimit = DEFAULT_LIMIT } = options;
  if (live && serviceWorker && navigator.serviceWorker) return undefined;
  const root = await navigator.storage.getDirectory();
  const { quota, usage } = (await navigator.storage.estimate?.()) || {};
  // Memory has more room.
  if (!size && quota! - usage! < Math.min(bufferLimit, DEFAULT_LIMIT)) return undefined;
  const id = PREFIX + crypto.randomUUID();
  const unlock = await lock(id);
  const remove = (): Promise<void> => root.removeEntry(id).then(unlock, unlock);

  function release(written: number, via?: SaveVia): unknown {
    if (!via) return remove();
    // The app may read the Blob that `fallback` got at any time, so keep it while the page lives.
    return via !== 'fallback' && setTimeout(remove, keepTime(written));
  }

  try {
    const handle = await root.getFileHandle(id, { create: true });
    // Safari before 26 has the file system, but no `createWritable`.
    const file = await handle.createWritable();
    // Chromium's estimate hides the true quota, and WebKitGTK has none.
    await file.truncate(size || RESERVED_BYTES);
    await file.truncate(0);
    return {
      // WebKitGTK 2.50 writes a view's whole buffer. https://fs.spec.whatwg.org/#write-a-chunk
      write: (chunk) =>
        file.write(isView(chunk) ? bufferOf(chunk) : chunk).catch(refuseFullStorage),
      async close() {
        await file.close().catch(refuseFullStorage);
        const content = constructBlob([await handle.getFile()], { type });
        return { name, content, release: (via) => release(content.size, via) };
      },
      abort: () => file.abort().catch(ignore).then(remove),
    };
  } catch (error) {
    await remove();
    throw error;
  }
}

/** A temporary file, which is downloaded once it is whole. */
export const privateFileSystem: OpenStore = (options) => openTemporaryFile(options).catch(ignore);

import { ignore } from '../ignore.ts';
import { URL_LIFETIME_MS } from '../queue/start-download.ts';

/**
 * Temporary files lie in the root of the origin private file system, named with this and a UUID.
 * The page that owns one holds the Web Lock of that name. The number is the format's version.
 */
export const SPILL_PREFIX = 'blobwright-spill-1-';

/** A page cannot see a download end, so a finished file stays for as long as a slow disk needs. */
const BYTES_PER_MS = 10_000;

export const keepTime = (size: number): number => URL_LIFETIME_MS + size / BYTES_PER_MS;

function removeOrphan(root: FileSystemDirectoryHandle, name: string): Promise<unknown> {
  const remove = (): Promise<void> => root.removeEntry(name).catch(ignore);
  return root
    .getFileHandle(name)
    .then((handle) => handle.getFile())
    .then(({ size, lastModified }): unknown => {
      // A file is empty until it is finished. A finished one may be downloading though its tab is closed.
      const wait = size && lastModified + keepTime(size) - Date.now();
      return wait > 0 ? setTimeout(remove, wait) : remove();
    });
}

/** Opens the folder, and removes what closed tabs left there. It rejects where there is none. */
export async function openSpillFolder(): Promise<FileSystemDirectoryHandle> {
  const root = await navigator.storage.getDirectory();
  const names = root.keys();
  for (let name: string | undefined; (name = (await names.next()).value);) {
    const entry = name;
    if (!entry.startsWith(SPILL_PREFIX)) continue;
    // Chromium writes to `<name>.crswap` first.
    await navigator.locks.request(
      entry.split('.')[0]!,
      { ifAvailable: true },
      (lock) => lock && removeOrphan(root, entry).catch(ignore),
    );
  }
  return root;
}

import type { DirectoryEntry, FileEntry, FileError } from 'blobwright/retired';
import type { CaseContext, CaseOptions, Need } from '../kit/types.ts';

export const needing = (...needs: Need[]): CaseOptions => ({ retired: true, needs });

/** A promise of what a function of the old kind gives to one of its two callbacks. */
export function called<T>(
  start: (onSuccess: (value: T) => void, onError: (error: FileError) => void) => void,
): Promise<T> {
  return new Promise(start);
}

/** Resolves to the type of the first of these events. */
export function firstOf(target: EventTarget, ...types: string[]): Promise<string> {
  return new Promise((resolve) => {
    for (const type of types) target.addEventListener(type, () => resolve(type), false);
  });
}

/** A GIF of one pixel. */
export function pixel(): Blob {
  const hex = '474946383961010001008000000000ffffffff2c00000000010001000002024401003b';
  const bytes = new Uint8Array(hex.match(/../g)!.map((pair) => parseInt(pair, 16)));
  return new Blob([bytes.buffer], { type: 'image/gif' });
}

/** Skips where the engine's elements cannot load the URL of a Blob, whoever made it. */
export async function needImageLoads(t: CaseContext): Promise<void> {
  const image = new Image();
  if (t.engine === 'jsdom') t.skip('jsdom loads no images');
  if (!Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, 'src')?.set) {
    t.skip('`src` is no accessor that a script could wrap');
  }
  const url = (t.scope.URL || webkitURL).createObjectURL(pixel());
  image.src = url;
  const outcome = await firstOf(image, 'load', 'error');
  (t.scope.URL || webkitURL).revokeObjectURL(url);
  if (outcome === 'error') t.skip('the engine cannot load a Blob in script');
}

/** An empty directory of the temporary file system, which goes when the case ends. */
export async function scratchDirectory(t: CaseContext): Promise<DirectoryEntry> {
  const { indexedDB, IDBIndex } = t.scope;
  if (!indexedDB || !('getAll' in IDBIndex.prototype)) {
    t.skip('the engine has no IndexedDB 2 to keep files in');
  }
  if (t.profile === 'no-file-api') t.skip("Chromium's own file system takes no Blob in script");
  const { root } = await called<{ root: DirectoryEntry }>((ok, fail) =>
    requestFileSystem(TEMPORARY, 1024, ok, fail),
  );
  const directory = await called<DirectoryEntry>((ok, fail) =>
    root.getDirectory(String(Math.random()), { create: true, exclusive: true }, ok, fail),
  );
  t.cleanUp(() => directory.removeRecursively(() => {}));
  return directory;
}

export async function writeFile(
  directory: DirectoryEntry,
  path: string,
  content: Blob,
): Promise<FileEntry> {
  const entry = await called<FileEntry>((ok, fail) =>
    directory.getFile(path, { create: true }, ok, fail),
  );
  await called((ok, fail) =>
    entry.createWriter((writer) => {
      writer.onwrite = ok;
      writer.onerror = () => fail(writer.error!);
      writer.seek(writer.length);
      writer.write(content);
    }, fail),
  );
  return entry;
}

export function needNamedDownloads(t: CaseContext): void {
  if (/^(firefox4|firefox12|safari6|android4|safari10|ios12|no-file-api)$/.test(t.profile || '')) {
    t.skip('the engine cannot give the download of a Blob a name');
  }
}

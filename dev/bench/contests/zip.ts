import type * as ZipJS from '@zip.js/zip.js';
import { save } from 'blobwright';
import { saveZip } from 'blobwright/zip';
import type * as ClientZip from 'client-zip';
import { noise, type Contest } from './contest.ts';
import { afterLastSave, handOver } from './hand-over.ts';
import { rowOf, tableOf } from './table.ts';

declare const zip: typeof ZipJS;
declare const clientZip: typeof ClientZip;

/** The peers come in scripts of their own, since Node and old engines run the other contests. */
async function loadPeers(): Promise<void> {
  for (const src of ['zip.js', 'client-zip.js']) {
    const script = Object.assign(document.createElement('script'), { src });
    await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
  }
  zip.configure({ useWebWorkers: false });
}

const peers = {
  'client-zip': (files: File[]) => save(clientZip.makeZip(files), 'a.zip'),
  async 'zip.js'(files: File[]) {
    const { readable, writable } = new TransformStream();
    const saving = save(readable, 'a.zip');
    const writer = new zip.ZipWriter(writable);
    for (const file of files) await writer.add(file.name, new zip.BlobReader(file));
    await writer.close();
    return saving;
  },
};

async function contestOf(files: File[], peer: keyof typeof peers): Promise<Contest<Blob>> {
  await loadPeers();
  let firstListing: string | undefined;
  return {
    contenders: {
      ours: () => handOver(() => saveZip(files, 'a.zip')),
      [peer]: () => handOver(() => peers[peer](files)),
    },
    sizeOf: (archive) => archive.size,
    // All turns must agree on every checksum, and the last file must unpack to its own.
    async isRight(archive) {
      const entries = await new zip.ZipReader(new zip.BlobReader(archive)).getEntries();
      const listing = entries
        .map((entry) => [entry.filename, entry.uncompressedSize, entry.signature])
        .join();
      await (entries.at(-1) as ZipJS.FileEntry).getData(new WritableStream(), {
        checkSignature: true,
      });
      await afterLastSave();
      return entries.length === files.length && listing === (firstListing ??= listing);
    },
  };
}

function filesOf(count: number, extension: string, content: (index: number) => BlobPart): File[] {
  return Array.from(
    { length: count },
    (_, index) => new File([content(index)], `${index}.${extension}`),
  );
}

export function zipPhotos(size: number): Promise<Contest<Blob>> {
  const bytes = noise(size / 8 + 8);
  return contestOf(
    filesOf(8, 'jpg', (index) => bytes.subarray(index, index + size / 8)),
    'client-zip',
  );
}

export function zipTables(size: number): Promise<Contest<Blob>> {
  return contestOf(
    filesOf(3, 'csv', (index) => tableOf(size / 3, index * 1e6)),
    'zip.js',
  );
}

export function zipLines(count: number): Promise<Contest<Blob>> {
  return contestOf(
    filesOf(count, 'txt', (index) => rowOf(index) + '\n'),
    'client-zip',
  );
}

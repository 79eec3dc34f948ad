import type { Entry, FileEntry, FileError as CodedError } from 'blobwright/retired';
import { defineCase } from '../kit/define.ts';
import { firstOf } from '../kit/events.ts';
import { bytesIn, utf8 } from '../kit/read-back.ts';
import { pixel } from '../kit/samples.ts';
import { called, needing, scratchDirectory, writeFile } from './common.ts';

const anywhere = { ...needing('typed-arrays', 'indexed-db'), alsoInWorker: true };

async function contentOf(entry: FileEntry): Promise<number[]> {
  return bytesIn(await called<File>((ok, fail) => entry.file(ok, fail)));
}

defineCase('retired.file-system/appends-moves-and-reads-back', anywhere, async (t) => {
  const directory = await scratchDirectory(t);
  await writeFile(directory, 'a.txt', new Blob(['one ']));
  const entry = await writeFile(directory, 'a.txt', new Blob(['twö']));
  const moved = await called<FileEntry>((ok, fail) => entry.moveTo(directory, 'b.txt', ok, fail));
  t.equal(await contentOf(moved), utf8('one twö'));
  const error = (await t.rejects(contentOf(entry), 'NotFoundError')) as CodedError;
  t.equal(error.code, FileError.NOT_FOUND_ERR);
});

defineCase('retired.file-system/removes-only-what-is-named', anywhere, async (t) => {
  const directory = await scratchDirectory(t);
  const doomed = await writeFile(directory, 'a', new Blob(['1']));
  await writeFile(directory, 'a.txt', new Blob(['2']));
  await called<undefined>((ok, fail) => doomed.remove(() => ok(undefined), fail));
  const left = await called<Entry[]>((ok, fail) => directory.createReader().readEntries(ok, fail));
  t.equal([left.length, left[0]!.name], [1, 'a.txt']);
  t.equal(await contentOf(left[0] as FileEntry), utf8('2'));
});

defineCase(
  'retired.file-system/url-is-an-image-source',
  needing('document', 'indexed-db', 'rendering'),
  async (t) => {
    const entry = await writeFile(await scratchDirectory(t), 'a b.gif', pixel());
    const url = entry.toURL();
    const found = await called<Entry>((ok, fail) => resolveLocalFileSystemURL(url, ok, fail));
    t.equal(found.fullPath, entry.fullPath);

    const [image, missing] = [new Image(), new Image()];
    image.src = url;
    t.equal([await firstOf(image, 'load', 'error'), image.width, image.src], ['load', 1, url]);
    missing.setAttribute('src', url + '.png');
    t.equal(await firstOf(missing, 'load', 'error'), 'error');

    const holder = document.body.appendChild(document.createElement('p'));
    t.cleanUp(() => document.body.removeChild(holder));
    holder.innerHTML = `<img src="${url}">`;
    t.equal(await firstOf(holder.firstChild!, 'load', 'error'), 'load', 'in markup');
  },
);

defineCase(
  'retired.file-system/url-downloads',
  needing('document', 'downloads', 'indexed-db'),
  async (t) => {
    const entry = await writeFile(await scratchDirectory(t), 'a.txt', new Blob(['stored']));
    const link = document.createElement('a');
    t.ok('download' in link, 'links have `download`');
    link.href = entry.toURL();
    link.download = 'stored.txt';
    link.click();
    t.equal(await t.host.downloads(1), [{ name: 'stored.txt', bytes: utf8('stored') }]);

    document.body.appendChild(link).download = 'again.txt';
    t.cleanUp(() => document.body.removeChild(link));
    const uncancellable = document.createEvent('MouseEvents');
    uncancellable.initEvent('click', true, false);
    link.dispatchEvent(uncancellable);
    t.equal(await t.host.downloads(1), [{ name: 'again.txt', bytes: utf8('stored') }]);
  },
);

defineCase(
  'retired.file-system/grants-and-reports-quota',
  needing('document', 'indexed-db'),
  async (t) => {
    await writeFile(await scratchDirectory(t), 'a', new Blob(['12345']));
    const granted = await called<number>((ok, fail) =>
      webkitStorageInfo.requestQuota(TEMPORARY, 4096, ok, fail),
    );
    const [usage, quota] = await called<[number, number]>((ok, fail) =>
      navigator.webkitTemporaryStorage.queryUsageAndQuota((...both) => ok(both), fail),
    );
    t.equal(granted, 4096);
    t.ok(usage >= 5 && quota > usage, 'the file counts, and there is room for more');
  },
);

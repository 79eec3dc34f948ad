import { defineCase } from '../kit/define.ts';
import { bytesIn, utf8 } from '../kit/read-back.ts';
import { skipWithoutJPEG } from '../standard/common.ts';
import { pickOne } from '../standard/pick-one.ts';
import { needing } from './common.ts';

const withBytes = { ...needing('typed-arrays'), alsoInWorker: true };

defineCase('retired.blob-builder/builds-under-each-name', withBytes, async (t) => {
  for (const Builder of [BlobBuilder, WebKitBlobBuilder, MozBlobBuilder, MSBlobBuilder]) {
    const builder = new Builder();
    builder.append('é');
    builder.append(new Uint8Array([1, 2]).buffer);
    builder.append(builder.getBlob());
    const blob = builder.getBlob('text/plain');
    t.ok(blob instanceof Blob, 'it gives a Blob');
    t.equal(blob.type, 'text/plain');
    t.equal(await bytesIn(blob), [0xc3, 0xa9, 1, 2, 0xc3, 0xa9, 1, 2]);
  }
});

defineCase('retired.blob-builder/copies-what-a-view-shows', withBytes, async (t) => {
  const builder = new BlobBuilder();
  const bytes = new Uint8Array([1, 2, 3]);
  builder.append(bytes.subarray(1));
  bytes[1] = 9;
  builder.append(bytes.buffer);
  t.equal(await bytesIn(builder.getBlob()), [2, 3, 1, 9, 3]);
});

defineCase('retired.blob-builder/converts-endings-of-one-part', withBytes, async (t) => {
  const builder = new BlobBuilder();
  builder.append('a\r\n');
  builder.append('b\r\n', 'native');
  const native = await bytesIn(new Blob(['b\r\n'], { endings: 'native' }));
  t.equal(await bytesIn(builder.getBlob()), utf8('a\r\n').concat(native));
  t.throws(() => builder.append('c', 'unix' as never), 'SyntaxError');
});

defineCase('retired.prefixed-slice/takes-start-end-and-type', withBytes, async (t) => {
  const blob = new Blob(['abcdef']);
  for (const method of ['webkitSlice', 'mozSlice'] as const) {
    const part = blob[method](2, 5, 'text/plain');
    t.equal([await bytesIn(part), part.type], [utf8('cde'), 'text/plain'], method);
    t.equal(await bytesIn(blob[method](-2)), utf8('ef'), method);
  }
  t.equal(await bytesIn(blob.slice(1, 2)), utf8('b'), 'slice');
});

defineCase('retired.file-properties/mirror-the-standard-ones', withBytes, (t) => {
  const file = new File(['abc'], 'a.txt', { lastModified: 86400000 });
  t.equal([file.fileName, file.fileSize, +file.lastModifiedDate], ['a.txt', 3, 86400000]);
});

defineCase(
  'retired.file-properties/describe-a-picked-file',
  needing('uploads', 'typed-arrays'),
  async (t) => {
    const file = await pickOne(t, 'a.txt', [1, 2]);
    t.equal([file.fileName, file.fileSize], ['a.txt', 2]);
    t.ok(Math.abs(+file.lastModifiedDate - file.lastModified) < 1000, 'both times agree');
  },
);

defineCase(
  'retired.canvas/encodes-at-once',
  needing('document', 'typed-arrays', 'rendering'),
  async (t) => {
    skipWithoutJPEG(t);
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = 2;
    const png = canvas.msToBlob();
    const jpeg = canvas.mozGetAsFile('a.jpg', 'image/jpeg');
    t.equal([png.type, (await bytesIn(png)).slice(1, 4)], ['image/png', utf8('PNG')]);
    t.equal([jpeg.name, jpeg.type], ['a.jpg', 'image/jpeg']);
    t.equal((await bytesIn(jpeg)).slice(0, 2), [0xff, 0xd8]);
  },
);

import { defineCase } from '../kit/define.ts';
import { bytesIn, readAs, syncReader, utf8 } from '../kit/read-back.ts';
import {
  MEDIUM,
  repeat,
  sampleBinaryString,
  sampleBlob,
  sampleBytes,
  denseText,
} from '../kit/samples.ts';
import { arrayOf, blobOf, inPage, mayHang, runOnce, skipInProfile, withBytes } from './common.ts';
import { pickOne, pickUnreadable } from './pick-one.ts';

const options = withBytes('packaging-data');
const inWorker = runOnce(withBytes('readingOnThreads', 'worker'));

defineCase('file-reader.interface/reads-an-array-buffer', options, async (t) => {
  const buffer = (await readAs('readAsArrayBuffer', blobOf([0, 200]))) as ArrayBuffer;
  t.equal(arrayOf(new Uint8Array(buffer)), [0, 200]);
});

defineCase('file-reader.interface/reads-a-binary-string', options, async (t) => {
  t.equal(await readAs('readAsBinaryString', blobOf([0, 0x80, 0xff])), '\0\x80\xff');
});

defineCase('file-reader.interface/reads-a-data-url', options, async (t) => {
  t.equal(await readAs('readAsDataURL', blobOf([0xff], 'a/b')), 'data:a/b;base64,/w==');
  t.equal(await readAs('readAsDataURL', blobOf([])), 'data:application/octet-stream;base64,');
});

defineCase('file-reader.interface/reads-text', options, async (t) => {
  t.equal(await readAs('readAsText', blobOf(utf8('é€'))), 'é€');
  t.equal(await readAs('readAsText', blobOf([])), '');
});

defineCase('file-reader.encoding/follows-the-label', options, async (t) => {
  t.equal(await readAs('readAsText', blobOf([0xd6, 0xd0, 0xce, 0xc4]), 'gbk'), '中文');
  t.equal(await readAs('readAsText', blobOf([0x93, 0xfa, 0x96, 0x7b]), 'shift_jis'), '日本');
  t.equal(await readAs('readAsText', blobOf([0x80], 'a/b;charset=utf-8'), 'windows-1252'), '€');
});

defineCase('file-reader.encoding/follows-the-charset', options, async (t) => {
  t.equal(await readAs('readAsText', blobOf([0xe9], 'text/plain;charset=windows-1252')), 'é');
});

defineCase('file-reader.encoding/follows-a-byte-order-mark', options, async (t) => {
  t.equal(await readAs('readAsText', blobOf([0xff, 0xfe, 0x68, 0])), 'h');
  t.equal(await readAs('readAsText', blobOf([0xef, 0xbb, 0xbf, 0xc3, 0xa9]), 'latin1'), 'é');
});

defineCase('file-reader.encoding/ignores-an-unknown-label', mayHang(options), async (t) => {
  t.equal(await readAs('readAsText', blobOf([0xc3, 0xa9]), 'no-such-encoding'), 'é');
});

defineCase(
  'file-reader.interface/reads-a-picked-file',
  inPage('APIASynch', 'uploads'),
  async (t) => {
    const file = await pickOne(t, 'picked.bin', [0, 1, 2, 254, 255]);
    t.equal([file.name, file instanceof File, file instanceof Blob], ['picked.bin', true, true]);
    t.equal(await bytesIn(file), [0, 1, 2, 254, 255]);
  },
);

defineCase('blob.slice/cuts-a-picked-file', inPage('slice-method-algo', 'uploads'), async (t) => {
  const file = await pickOne(t, 'picked.bin', [0, 1, 2, 3, 4]);
  t.equal(await bytesIn(file.slice(1, 3)), [1, 2]);
  t.equal(await bytesIn(new Blob(['a', file]).slice(0, 3)), [97, 0, 1], 'as a part');
});

defineCase(
  'file-reader.interface/names-a-failed-read',
  inPage('dfn-error-codes', 'uploads'),
  async (t) => {
    const file = await pickUnreadable(t);
    const outcome = await readAs('readAsText', file).then(null, (error: Error) => error.name);
    t.equal(outcome === 'NotFoundError' ? 'NotReadableError' : outcome, 'NotReadableError');
  },
);

defineCase('file-reader.sync/reads-at-once', inWorker, (t) => {
  const reader = syncReader();
  const blob = blobOf([0xc3, 0xa9], 'a/b');
  t.equal(arrayOf(new Uint8Array(reader.readAsArrayBuffer(blob))), [0xc3, 0xa9]);
  t.equal(reader.readAsBinaryString(blob), '\xc3\xa9');
  t.equal(reader.readAsDataURL(blob), 'data:a/b;base64,w6k=');
  t.equal(reader.readAsText(blob), 'é');
});

defineCase('file-reader.sync/reads-any-size', inWorker, (t) => {
  const reader = syncReader();
  for (const size of [0, MEDIUM]) {
    const blob = sampleBlob(size, 'a/b');
    t.equal(new Uint8Array(reader.readAsArrayBuffer(blob)), sampleBytes(size));
    t.equal(reader.readAsBinaryString(blob), sampleBinaryString(size));
  }
  t.equal(reader.readAsText(new Blob([denseText()])), denseText());

  t.equal(reader.readAsText(blobOf([0x80]), 'windows-1252'), '€');
});

defineCase('file-reader.interface/reads-into-a-new-buffer', options, async (t) => {
  const blob = blobOf([1, 2, 3]).slice(1);
  const buffer = (await readAs('readAsArrayBuffer', blob)) as ArrayBuffer;
  t.equal([buffer instanceof ArrayBuffer, buffer.byteLength], [true, 2]);
  new Uint8Array(buffer)[0] = 9;
  t.equal(await bytesIn(blob), [2, 3]);
});

defineCase('file-reader.interface/puts-the-whole-type-in-a-data-url', options, async (t) => {
  const blob = new Blob(['é'], { type: 'text/plain;charset=utf-8' });
  t.equal(await readAs('readAsDataURL', blob), 'data:text/plain;charset=utf-8;base64,w6k=');
  t.equal(await readAs('readAsDataURL', blobOf([97], 'text/plain')), 'data:text/plain;base64,YQ==');
  t.equal(await readAs('readAsDataURL', blobOf([1])), 'data:application/octet-stream;base64,AQ==');
});

defineCase('file-reader.encoding/takes-any-spelling-of-a-label', options, async (t) => {
  t.equal(await readAs('readAsText', blobOf([0xe9, 0x80]), 'ISO-8859-1'), 'é€');
  t.equal(await readAs('readAsText', blobOf([0xc3, 0xa9]), 'UTF8'), 'é');
  t.equal(await readAs('readAsText', blobOf([0xc3, 0xa9]), ''), 'é', 'an empty label');
});

defineCase('file-reader.encoding/trims-the-label', mayHang(runOnce(options)), async (t) => {
  skipInProfile(t);
  t.equal(await readAs('readAsText', blobOf([0xe0]), ' windows-1251\n'), 'а');
});

defineCase('file-reader.encoding/reads-utf-16', options, async (t) => {
  t.equal(await readAs('readAsText', blobOf([0x3d, 0xd8, 0, 0xde]), 'utf-16le'), '😀');
  t.equal(await readAs('readAsText', blobOf([0xd8, 0x3d, 0xde, 0]), 'utf-16be'), '😀');
  t.equal(await readAs('readAsText', blobOf([0xfe, 0xff, 0, 0xe9])), 'é', 'by its mark');
});

defineCase('file-reader.encoding/replaces-what-is-malformed', options, async (t) => {
  t.equal(
    await readAs('readAsText', blobOf([0x61, 0xff, 0xc3, 0xa9, 0x80, 0x62])),
    'a\ufffdé\ufffdb',
  );
});

defineCase('file-reader.encoding/decodes-a-large-blob', runOnce(options), async (t) => {
  // Three bytes a round, so that chunks end inside a character.
  const bytes = new Uint8Array(300_000);
  for (let index = 0; index < bytes.length; index++) bytes[index] = [0x93, 0xfa, 0x61][index % 3]!;
  t.equal(
    await readAs('readAsText', new Blob([bytes.buffer]), 'shift_jis'),
    repeat('日a', 100_000),
  );
});

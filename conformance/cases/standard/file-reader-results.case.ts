import { defineCase } from '../kit/define.ts';
import { bytesIn, readAs, utf8 } from '../kit/read-back.ts';
import { arrayOf, blobOf, fileAPI, inPage } from './common.ts';
import { pickOne } from './pick-one.ts';

const options = fileAPI('packaging-data');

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

defineCase('file-reader.encoding/ignores-an-unknown-label', options, async (t) => {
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

defineCase('file-reader.interface/names-a-failed-read', inPage('errors', 'uploads'), async (t) => {
  const file = await pickOne(t, 'changing.txt', utf8('the first content'));
  t.equal(file.size, 17);
  await t.host.changeFile({ name: 'changing.txt', bytes: utf8('less') });
  const outcome = await readAs('readAsText', file).then(null, (error: Error) => error.name);
  if (outcome === 'the first content') t.skip('No read fails: the engine holds a copy of the file');
  if (outcome === 'less') t.skip('No read fails: the engine reads the file as it is now');
  t.equal(outcome === 'NotFoundError' ? 'NotReadableError' : outcome, 'NotReadableError');
});

defineCase(
  'file-reader.sync/reads-at-once',
  fileAPI('readingOnThreads', { needs: ['worker'], alsoInWorker: false }),
  (t) => {
    type SyncReader = Record<string, (blob: Blob, encoding?: string) => unknown>;
    const reader = new (
      t.scope as unknown as { FileReaderSync: new () => SyncReader }
    ).FileReaderSync();
    const blob = blobOf([0xc3, 0xa9], 'a/b');
    t.equal(arrayOf(new Uint8Array(reader.readAsArrayBuffer!(blob) as ArrayBuffer)), [0xc3, 0xa9]);
    t.equal(reader.readAsBinaryString!(blob), '\xc3\xa9');
    t.equal(reader.readAsDataURL!(blob), 'data:a/b;base64,w6k=');
    t.equal(reader.readAsText!(blob), 'é');
  },
);

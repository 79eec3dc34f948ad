import { defineCase } from '../kit/define.ts';
import { bytesIn, utf8 } from '../kit/read-back.ts';
import { AWKWARD_NAME, AWKWARD_TEXT, HUGE, sampleBlob, sampleContent } from '../kit/samples.ts';
import {
  cannotName,
  expectFiles,
  expectLargeFile,
  file,
  needLargeDownloads,
  savesFiles,
} from './disk.ts';

defineCase(
  'save/text-is-text-and-only-started',
  { needs: ['blobwright', 'document', 'downloads'] },
  async (t) => {
    const text = 'https://example.test/<b>é';
    const result = await t.blobwright.save(text, '2017/05/06 18:33.csv');
    let via = cannotName(t) ? 'octet-stream' : 'anchor';
    if (/^(ie|edge)/.test(t.profile || ''))
      via = t.profile === 'ie9' ? 'execCommand' : 'msSaveBlob';
    await expectFiles(t, file('2017_05_06 18_33.csv', text));
    t.equal(result, { name: '2017_05_06 18_33.csv', status: 'started', via });
  },
);

defineCase('save/keeps-the-extension', savesFiles, async (t) => {
  const { save } = t.blobwright;
  await Promise.all([
    save('a', 'file', { type: 'text/plain' }),
    save('b', 'b.dat', { type: 'image/png' }),
  ]);
  await expectFiles(t, file('b.dat', 'b'), file('file', 'a'));
});

defineCase('save/bytes-and-promises', savesFiles, async (t) => {
  const { createBlob, save } = t.blobwright;
  save(new Uint8Array([9, 0, 255, 9]).subarray(1, 3), 'a.bin');
  await save(Promise.resolve(createBlob(['b'])), 'b.txt');
  await expectFiles(t, file('a.bin', [0, 255]), file('b.txt', 'b'));
});

defineCase('save/refuses-other-data', { needs: ['blobwright'] }, async (t) => {
  await t.rejects(t.blobwright.save({} as never, 'a'), 'TypeError');
  await t.rejects(t.blobwright.save(undefined as never, 'a'), 'TypeError');
});

defineCase('save/one-byte-order-mark', savesFiles, async (t) => {
  const { createBlob, save } = t.blobwright;
  const type = 'text/csv;charset=utf-8';
  const marked = [0xef, 0xbb, 0xbf, 0xc3, 0xa9];
  save('é', 'a.csv', { type, bom: true });
  save('é', 'b.csv', { type });
  save(createBlob(['é']), 'c.csv', { type, bom: true });
  await save(createBlob(['\ufeffé']), 'd.csv', { type, bom: true });
  await expectFiles(
    t,
    file('a.csv', marked),
    file('b.csv', [0xc3, 0xa9]),
    file('c.csv', marked),
    file('d.csv', marked),
  );
});

defineCase('save/encodings', savesFiles, async (t) => {
  const { save } = t.blobwright;
  const character = await t.rejects(save('aт', 'x', { encoding: 'windows-1252' }), 'EncodingError');
  t.ok(/т/.test(character.message), 'the error names the character');
  for (const encoding of ['iso-2022-jp', 'klingon']) {
    const { message } = await t.rejects(save('a', 'x', { encoding }), 'NotSupportedError');
    t.ok(message.indexOf(encoding) > 0, 'the error names the encoding');
  }
  await Promise.all([
    save('é€', 'a.txt', { encoding: 'windows-1252' }),
    save('é', 'b.txt', { encoding: 'utf-16le', bom: true }),
    save('日本', 'c.txt', { encoding: 'shift_jis' }),
    save('中文', 'd.txt', { encoding: 'gbk' }),
  ]);
  await expectFiles(
    t,
    file('a.txt', [0xe9, 0x80]),
    file('b.txt', [0xff, 0xfe, 0xe9, 0]),
    file('c.txt', [0x93, 0xfa, 0x96, 0x7b]),
    file('d.txt', [0xd6, 0xd0, 0xce, 0xc4]),
  );
});

defineCase('save/canvas', savesFiles, async (t) => {
  await t.blobwright.save(document.createElement('canvas'), 'a.jpg');
  const [saved] = await t.host.downloads(1);
  t.equal(saved!.bytes.slice(0, 3), [0xff, 0xd8, 0xff], 'the signature of JPEG');
});

defineCase('save/stream', savesFiles, async (t) => {
  const writer = t.blobwright.createWriteStream('a.txt').getWriter();
  writer.write('é\ud83d');
  writer.write('\ude00');
  writer.write(new Uint8Array([33]));
  await writer.close();
  await expectFiles(t, file('a.txt', 'é😀!'));
});

defineCase(
  'save/without-a-page',
  { needs: ['blobwright', 'no-document', 'typed-arrays'], alsoInWorker: true },
  async (t) => {
    const { message } = await t.rejects(t.blobwright.save('a', 'a.txt'), 'NotSupportedError');
    t.ok(/fallback/.test(message), 'the error names the option');
    const taken: [Blob, string][] = [];
    await t.blobwright.save('é', 'a.txt', { fallback: (blob, name) => taken.push([blob, name]) });
    t.equal([await bytesIn(taken[0]![0]), taken[0]![1]], [utf8('é'), 'a.txt']);
  },
);

defineCase(
  'save-as/blobs-and-urls',
  { needs: savesFiles.needs!.concat('xhr-response') },
  async (t) => {
    const { createBlob, saveAs } = t.blobwright;
    saveAs(createBlob(['é'], { type: 'text/csv;charset=utf-8' }), 'a.csv', { autoBom: true });
    saveAs(await t.host.route({ body: 'own' }), 'b.txt');
    saveAs(await t.host.route({ body: 'other', crossOrigin: true }), 'c.txt');
    await expectFiles(t, file('a.csv', '\ufeffé'), file('b.txt', 'own'), file('c.txt', 'other'));
  },
);

defineCase('save/large-blob', savesFiles, async (t) => {
  needLargeDownloads(t);
  const saved = t.blobwright.save(sampleBlob(HUGE), 'large.bin');
  await Promise.all([saved, expectLargeFile(t, 'large.bin', sampleContent(HUGE))]);
});

defineCase('save/empty-and-awkward', savesFiles, async (t) => {
  const { save } = t.blobwright;
  const name = AWKWARD_NAME.replace('%', '');
  await Promise.all([
    save('', 'empty.txt'),
    save(AWKWARD_TEXT, name),
    expectFiles(t, file('empty.txt', []), file(name, AWKWARD_TEXT)),
  ]);
});

defineCase('save/save-blob', savesFiles, async (t) => {
  const { createBlob, saveBlob } = t.blobwright;
  await Promise.all([
    saveBlob('é\0\ud800', 'a.csv', { bom: true }),
    saveBlob(new Uint8Array([9, 0, 255, 9]).subarray(1, 3), 'b.bin'),
    saveBlob(createBlob(['c']), 'c.txt'),
  ]);
  await expectFiles(
    t,
    file('a.csv', '\ufeffé\0\ufffd'),
    file('b.bin', [0, 255]),
    file('c.txt', 'c'),
  );
});

defineCase('save/stream-out-of-order', savesFiles, async (t) => {
  const stream = t.blobwright.createWriteStream('a.txt');
  stream.write(t.blobwright.createBlob(['??cdef']));
  stream.write({ type: 'write', position: 0, data: 'ab' });
  stream.truncate(4);
  stream.write({ type: 'write', position: 5, data: 'z' });
  await stream.getWriter().close();
  await expectFiles(t, file('a.txt', 'abcd\0z'));
});

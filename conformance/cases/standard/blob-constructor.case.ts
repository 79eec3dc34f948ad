import { defineCase } from '../kit/define.ts';
import { bytesIn, utf8 } from '../kit/read-back.ts';
import { fileAPI } from './common.ts';

const options = fileAPI('constructorBlob');

defineCase('blob.constructor/joins-text-buffers-and-blobs', options, async (t) => {
  const blob = new Blob(['é', new Uint8Array([0, 255]).buffer, new Blob(['z'])], { type: 'a/b' });
  t.ok(blob instanceof Blob, 'it is a Blob');
  t.equal([blob.size, blob.type], [5, 'a/b']);
  t.equal(await bytesIn(blob), [0xc3, 0xa9, 0, 255, 0x7a]);
});

defineCase('blob.constructor/takes-only-what-a-view-shows', options, async (t) => {
  const bytes = new Uint8Array([1, 2, 3, 4, 5, 6]);
  const blob = new Blob([bytes.subarray(1, 3), new Uint16Array(bytes.buffer, 4, 1), bytes]);
  t.equal(await bytesIn(blob), [2, 3, 5, 6, 1, 2, 3, 4, 5, 6]);
});

defineCase('blob.constructor/copies-its-buffers', options, async (t) => {
  const bytes = new Uint8Array([1, 2]);
  const blob = new Blob([bytes]);
  bytes[0] = 9;
  t.equal(await bytesIn(blob), [1, 2]);
});

defineCase('blob.constructor/turns-other-parts-into-text', options, async (t) => {
  const parts = [12, [3, 4], { toString: () => 'x', valueOf: () => 'y' }, null, '\ud800'];
  t.equal(await bytesIn(new Blob(parts as BlobPart[])), utf8('123,4xnull\ufffd'));
});

defineCase('blob.constructor/needs-no-arguments', options, (t) => {
  t.equal([new Blob().size, new Blob(undefined, null as never).type], [0, '']);
});

defineCase('blob.constructor/refuses-wrong-arguments', options, (t) => {
  t.equal(new Blob(['ok']).size, 2);
  t.throws(() => new Blob('text' as never), 'TypeError', 'text for parts');
  t.throws(() => new Blob(null as never), 'TypeError', 'null for parts');
  t.throws(() => new Blob([], 'a/b' as never), 'TypeError', 'text for options');
  t.throws(() => new Blob([], { endings: 'crlf' as never }), 'TypeError', 'unknown endings');
});

defineCase('blob.constructor/normalizes-the-type', options, (t) => {
  const typeOf = (type: string): string => new Blob([], { type }).type;
  t.equal(['Text/CSV', 'a/é', 'a/\n'].map(typeOf), ['text/csv', '', '']);
});

defineCase('blob.constructor/converts-line-endings', options, async (t) => {
  const text = 'a\rb\r\nc\n';
  t.equal(await bytesIn(new Blob([text])), utf8(text), 'transparent');
  const native = await bytesIn(new Blob([text], { endings: 'native' }));
  t.equal(native, utf8(native[1] === 13 ? 'a\r\nb\r\nc\r\n' : 'a\nb\nc\n'), 'native');
});

defineCase('blob.constructor/reads-options-in-order', options, (t) => {
  const read: string[] = [];
  const blob = new Blob([], {
    get type() {
      read.push('type');
      return 'a/b';
    },
    get endings(): EndingType {
      read.push('endings');
      return 'transparent';
    },
  });
  t.equal([read, blob.type], [['endings', 'type'], 'a/b']);
});

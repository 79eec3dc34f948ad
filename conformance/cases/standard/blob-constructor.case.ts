import { defineCase } from '../kit/define.ts';
import { bytesIn, textIn, utf8, viewOf } from '../kit/read-back.ts';
import { AWKWARD_TEXT, LARGE, repeat, sampleBytes, largeText } from '../kit/samples.ts';
import { expectExtensible, fileAPI, inPage, runOnce, withBytes } from './common.ts';

const options = withBytes('constructorBlob');
const textual = fileAPI('constructorBlob');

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

defineCase('blob.constructor/needs-no-arguments', textual, (t) => {
  t.equal([new Blob().size, new Blob(undefined, null as never).type], [0, '']);
});

defineCase('blob.constructor/refuses-wrong-arguments', textual, (t) => {
  t.equal(new Blob(['ok']).size, 2);
  t.throws(() => new Blob('text' as never), 'TypeError', 'text for parts');
  t.throws(() => new Blob(null as never), 'TypeError', 'null for parts');
  t.throws(() => new Blob([], 'a/b' as never), 'TypeError', 'text for options');
  t.throws(() => new Blob([], { endings: 'crlf' as never }), 'TypeError', 'unknown endings');
});

defineCase('blob.constructor/normalizes-the-type', textual, (t) => {
  const typeOf = (type: string): string => new Blob([], { type }).type;
  t.equal(['Text/CSV', 'a/é', 'a/\n'].map(typeOf), ['text/csv', '', '']);
});

defineCase('blob.constructor/converts-line-endings', options, async (t) => {
  const text = 'a\rb\r\nc\n';
  t.equal(await bytesIn(new Blob([text])), utf8(text), 'transparent');
  const native = await bytesIn(new Blob([text], { endings: 'native' }));
  t.equal(native, utf8(native[1] === 13 ? 'a\r\nb\r\nc\r\n' : 'a\nb\nc\n'), 'native');
});

defineCase('blob.constructor/reads-options-in-order', textual, (t) => {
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

defineCase('blob.constructor/keeps-awkward-text', options, async (t) => {
  const blob = new Blob([AWKWARD_TEXT]);
  t.equal(await bytesIn(blob), utf8(AWKWARD_TEXT));
  t.equal(blob.size, utf8(AWKWARD_TEXT).length, 'the size');
  t.equal(await bytesIn(new Blob(['\ufeffa'])), utf8('\ufeffa'), 'a byte-order mark');
  const labelled = new Blob(['é'], { type: 'text/csv;charset=utf-8' });
  const mislabelled = new Blob(['é'], { type: 'text/plain;charset=iso-8859-1' });
  t.equal([labelled.size, mislabelled.size], [2, 2], 'the charset changes nothing');
});

defineCase('blob.constructor/replaces-half-a-pair', options, async (t) => {
  const blob = new Blob(['\ud83d', '\ude00', 'a\ud83db\ude00']);
  t.equal(await bytesIn(blob), utf8('\ufffd\ufffda\ufffdb\ufffd'));
});

defineCase('blob.constructor/keeps-parts-that-look-empty', options, async (t) => {
  const parts = ['', 0, new ArrayBuffer(0), false, new Blob([]), undefined, new Uint8Array(0), 'z'];
  t.equal(await bytesIn(new Blob(parts as BlobPart[])), utf8('0falseundefinedz'));
});

defineCase('blob.constructor/takes-every-kind-of-view', options, async (t) => {
  const { buffer } = sampleBytes(32);
  const views: BlobPart[] = [
    new Int8Array(buffer, 1, 1),
    new Int16Array(buffer, 2, 1),
    new Uint32Array(buffer, 4, 1),
    new Float32Array(buffer, 8, 2),
    typeof DataView === 'undefined' ? new Uint8Array(buffer, 16, 3) : new DataView(buffer, 16, 3),
    new (t.scope.Uint8ClampedArray || Uint8Array)(buffer, 19, 2),
  ];
  t.equal(await bytesIn(new Blob(views)), sampleBytes(21).subarray(1));
});

defineCase('blob.constructor/keeps-no-hold-on-its-arguments', options, async (t) => {
  const bytes = new Uint8Array([1, 2]);
  const view = bytes.subarray(1);
  const parts: BlobPart[] = [bytes.buffer, view, 'a'];
  const settings = { type: 'A/B' };
  const blob = new Blob(parts, settings);
  t.equal([parts[1] === view, parts[2], settings], [true, 'a', { type: 'A/B' }], 'the arguments');
  bytes.set([8, 9]);
  parts.push('b');
  t.equal(await bytesIn(blob), [1, 2, 2, 97]);
});

defineCase('blob.constructor/takes-any-iterable', textual, (t) => {
  t.equal(new Blob(['a', 'bc']).size, 3);
  if (typeof Symbol === 'undefined' || !Symbol.iterator) return;
  const iterable = { [Symbol.iterator]: () => ['a', 'bc'][Symbol.iterator]() };
  t.equal(new Blob(iterable as string[]).size, 3, 'an iterable that is not an array');
});

defineCase('blob.constructor/takes-the-type-as-given', textual, (t) => {
  const typeOf = (type: unknown): string => new Blob(['a'], { type: type as string }).type;
  const types = ['a/b;charset=utf-8', 'a/b; c="d,e"', 'nonsense'];
  t.equal(types.map(typeOf), types);
  t.equal([undefined, null, ''].map(typeOf), ['', 'null', '']);
  t.equal(new Blob([new Blob([], { type: 'a/b' })]).type, '', 'the type of a part');
});

defineCase('blob.constructor/converts-endings-of-text-alone', options, async (t) => {
  const parts = [new Uint8Array([13, 10, 13]), new Blob(['\r\n\r'])];
  t.equal(await bytesIn(new Blob(parts, { endings: 'native' })), [13, 10, 13, 13, 10, 13]);
  const plain = new Blob(['\r\n\r'], { type: 'text/plain', endings: 'transparent' });
  t.equal(await bytesIn(plain), [13, 10, 13], 'transparent');
});

defineCase('blob.constructor/gives-what-cannot-be-changed', textual, (t) => {
  const blob = new Blob(['a'], { type: 'a/b' });
  const file = new File([], 'a.txt', { lastModified: 1 });
  for (const target of [blob, file]) {
    for (const key of ['size', 'type'].concat(target === file ? ['name', 'lastModified'] : [])) {
      try {
        (target as Blob & Record<string, unknown>)[key] = 7;
      } catch {
        // In strict mode the assignment throws.
      }
    }
  }
  t.equal([blob.size, blob.type, file.name, file.lastModified], [1, 'a/b', 'a.txt', 1]);
});

// Libraries tell a Blob from other data by these.
defineCase('blob.constructor/shows-its-class', textual, (t) => {
  const blob = new Blob([]);
  t.equal([String(blob), blob.constructor === Blob], ['[object Blob]', true]);
  t.equal([{} instanceof Blob, { size: 0, type: '' } instanceof Blob], [false, false]);
  expectExtensible(t, Blob, [['ab']]);
});

defineCase('blob.constructor/takes-large-text', runOnce(textual), async (t) => {
  const blob = new Blob([largeText(), 'the end']);
  t.ok(blob.size > LARGE, 'it is large');
  t.equal(await textIn(blob), largeText() + 'the end');
});

defineCase('blob.constructor/takes-large-buffers', runOnce(options), async (t) => {
  const bytes = sampleBytes(LARGE);
  const blob = new Blob([new Blob([bytes.subarray(0, 70_001)]), bytes.subarray(70_001)]);
  t.equal(blob.size, LARGE);
  t.equal(await viewOf(blob), bytes);
});

defineCase('blob.constructor/takes-many-parts', runOnce(textual), async (t) => {
  const text = repeat('abcdefé', 160);
  t.equal(await textIn(new Blob(text.split(''))), text);
  let nested = new Blob([]);
  for (let depth = 0; depth < 70; depth++) nested = new Blob([nested, text.charAt(depth)]);
  t.equal(await textIn(nested), text.slice(0, 70), 'a Blob that grew part by part');
});

// Only in browsers: jsdom takes seconds to make such a Blob, and Deno to read it.
defineCase(
  'blob.constructor/takes-more-parts-than-a-call-takes-arguments',
  inPage('constructorBlob', 'rendering'),
  async (t) => {
    const text = repeat('abcdefé', 20_000);
    t.equal(await textIn(new Blob(text.split(''))), text);
  },
);

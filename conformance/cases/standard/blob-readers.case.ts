import { defineCase } from '../kit/define.ts';
import { MEDIUM, sampleBlob } from '../kit/samples.ts';
import { arrayOf, blobOf, runOnce, withBytes } from './common.ts';
import { chunksOf, textStreamOf } from './streams.ts';

const MEBIBYTE = 0x100000;
const buffered = withBytes('arraybuffer-method-algo');
const textual = withBytes('text-method-algo');
const streaming = withBytes('stream-method-algo');

defineCase('blob.array-buffer/gives-a-copy', buffered, async (t) => {
  const blob = blobOf([1, 255]);
  const first = await blob.arrayBuffer();
  new Uint8Array(first)[0] = 9;
  const second = await blob.arrayBuffer();
  t.equal(arrayOf(new Uint8Array(second)), [1, 255]);
  t.equal((await new Blob([]).arrayBuffer()).byteLength, 0);
});

defineCase('blob.bytes/gives-a-uint8array', withBytes('bytes-method-algo'), async (t) => {
  const bytes = await blobOf([0, 128]).bytes();
  t.ok(bytes instanceof Uint8Array, 'it is a Uint8Array');
  t.equal(arrayOf(bytes), [0, 128]);
});

defineCase('blob.text/is-always-utf-8', textual, async (t) => {
  t.equal(await blobOf([0xc3, 0xa9], 'text/plain;charset=windows-1252').text(), 'é');
  t.equal(await blobOf([0xff, 0xfe, 0x68, 0]).text(), '\ufffd\ufffdh\0');
});

defineCase('blob.text/replaces-what-is-malformed', textual, async (t) => {
  const bytes = [0xf0, 0x9f, 0x98, 0x80, 0xe2, 0x82, 0x41, 0xc0, 0xf0, 0x9f];
  t.equal(await blobOf(bytes).text(), '\ud83d\ude00\ufffdA\ufffd\ufffd');
});

defineCase('blob.text/drops-a-byte-order-mark', textual, async (t) => {
  t.equal(await blobOf([0xef, 0xbb, 0xbf, 0x61]).text(), 'a');
});

defineCase('blob.stream/gives-every-byte', streaming, async (t) => {
  const blob = new Blob([new ArrayBuffer(MEBIBYTE), blobOf([7, 8])]);
  const chunks = await chunksOf(blob.stream());
  const last = chunks[chunks.length - 1]!;
  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  t.equal([size, last[last.length - 1]], [MEBIBYTE + 2, 8]);
  t.equal(await chunksOf(new Blob([]).stream()), [], 'an empty Blob');
});

defineCase(
  'blob.stream/feeds-a-response',
  withBytes('stream-method-algo', 'response-streams'),
  async (t) => {
    t.equal(await new Response(new Blob(['abc']).stream()).text(), 'abc');
  },
);

defineCase('blob.stream/lends-a-byob-reader', streaming, async (t) => {
  const reader = blobOf([1, 2, 3]).stream().getReader({ mode: 'byob' });
  t.equal(arrayOf((await reader.read(new Uint8Array(2))).value!), [1, 2]);
  t.equal(arrayOf((await reader.read(new Uint8Array(2))).value!), [3]);
  t.equal((await reader.read(new Uint8Array(2))).done, true);
});

defineCase('blob.text-stream/keeps-characters-whole', withBytes('blob-section'), async (t) => {
  // After the mark, the euro sign lies across the first mebibyte's end.
  const blob = new Blob(['\ufeff', new ArrayBuffer(MEBIBYTE - 4), '€\ufeff']);
  const text = (await chunksOf(textStreamOf(blob))).join('');
  t.equal([text.length, text.charAt(0), text.slice(-3)], [MEBIBYTE - 2, '\0', '\0€\ufeff']);
});

defineCase('blob.array-buffer/gives-an-array-buffer', buffered, async (t) => {
  const buffer = await blobOf([1, 2, 3]).slice(1).arrayBuffer();
  t.equal([buffer instanceof ArrayBuffer, buffer.byteLength], [true, 2]);
});

defineCase('blob.text/gives-a-promise', runOnce(textual), (t) => {
  const blob = blobOf([]);
  const results = [blob.text(), blob.arrayBuffer(), blob.bytes()];
  t.equal(
    results.map((result) => result instanceof t.scope.Promise),
    [true, true, true],
  );
});

defineCase(
  'blob.stream/can-be-piped',
  runOnce(withBytes('stream-method-algo', 'writable-streams')),
  async (t) => {
    const chunks: unknown[] = [];
    const sink = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
    await blobOf([1]).stream().pipeTo(sink);
    t.equal(chunks, [[1]]);
  },
);

defineCase('blob.bytes/gives-a-copy', withBytes('bytes-method-algo'), async (t) => {
  const blob = blobOf([1, 2, 3]).slice(1);
  const first = await blob.bytes();
  t.equal([first.byteOffset, first.buffer.byteLength], [0, 2], 'its buffer holds nothing else');
  first[0] = 9;
  t.equal(await blob.bytes(), [2, 3]);
});

defineCase('blob.stream/gives-copies-as-uint8arrays', streaming, async (t) => {
  const blob = new Blob(['a']);
  const [chunk] = await chunksOf(blob.stream());
  t.ok(chunk instanceof Uint8Array, 'a chunk is a Uint8Array');
  chunk![0] = 9;
  t.equal(await chunksOf(blob.stream()), [[97]]);
});

defineCase('blob.stream/can-be-cancelled', streaming, async (t) => {
  const blob = sampleBlob(MEDIUM);
  const reader = blob.stream().getReader();
  await reader.read();
  await reader.cancel();
  t.equal((await reader.read()).done, true);
  const { value } = await blob.stream().getReader().read();
  t.equal(value![0], 0, 'the first byte of the next stream');
});

defineCase('blob.stream/gives-streams-that-share-nothing', runOnce(streaming), async (t) => {
  const blob = blobOf([1, 2]);
  const [cancelled, kept] = [blob.stream(), blob.stream()];
  t.equal([cancelled === kept, kept.locked], [false, false]);
  await cancelled.cancel();
  t.equal(await Promise.all(kept.tee().map(chunksOf)), [[[1, 2]], [[1, 2]]]);
});

defineCase('blob.text-stream/is-always-utf-8', runOnce(withBytes('blob-section')), async (t) => {
  const blob = blobOf([0xc3, 0xa9, 0xff, 0xe2, 0x82], 'text/plain;charset=utf-16le');
  t.equal((await chunksOf(textStreamOf(blob))).join(''), 'é\ufffd\ufffd');
});

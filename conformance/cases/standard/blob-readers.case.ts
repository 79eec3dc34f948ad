import { defineCase } from '../kit/define.ts';
import type { CaseContext } from '../kit/types.ts';
import { arrayOf, blobOf, fileAPI } from './common.ts';

const MEBIBYTE = 0x100000;

async function chunksOf<T>(t: CaseContext, stream: ReadableStream<T>): Promise<T[]> {
  const reader = stream.getReader();
  const chunks: T[] = [];
  for (let step; !(step = await reader.read()).done;) chunks.push(step.value);
  t.ok(stream instanceof ReadableStream, 'it is a ReadableStream of this global');
  return chunks;
}

function responseTakesStreams(): boolean {
  try {
    const stream = new ReadableStream();
    return new Response(stream).body === stream;
  } catch {
    return false;
  }
}

const textStreamOf = (blob: Blob): ReadableStream<string> =>
  (blob as Blob & { textStream(): ReadableStream<string> }).textStream();

defineCase('blob.array-buffer/gives-a-copy', fileAPI('arraybuffer-method-algo'), async (t) => {
  const blob = blobOf([1, 255]);
  const first = await blob.arrayBuffer();
  new Uint8Array(first)[0] = 9;
  const second = await blob.arrayBuffer();
  t.equal(arrayOf(new Uint8Array(second)), [1, 255]);
  t.equal((await new Blob([]).arrayBuffer()).byteLength, 0);
});

defineCase('blob.bytes/gives-a-uint8array', fileAPI('bytes-method-algo'), async (t) => {
  const bytes = await blobOf([0, 128]).bytes();
  t.ok(bytes instanceof Uint8Array, 'it is a Uint8Array');
  t.equal(arrayOf(bytes), [0, 128]);
});

defineCase('blob.text/is-always-utf-8', fileAPI('text-method-algo'), async (t) => {
  t.equal(await blobOf([0xc3, 0xa9], 'text/plain;charset=windows-1252').text(), 'é');
  t.equal(await blobOf([0xff, 0xfe, 0x68, 0]).text(), '\ufffd\ufffdh\0');
});

defineCase('blob.text/replaces-what-is-malformed', fileAPI('text-method-algo'), async (t) => {
  const bytes = [0xf0, 0x9f, 0x98, 0x80, 0xe2, 0x82, 0x41, 0xc0, 0xf0, 0x9f];
  t.equal(await blobOf(bytes).text(), '\ud83d\ude00\ufffdA\ufffd\ufffd');
});

defineCase('blob.text/drops-a-byte-order-mark', fileAPI('text-method-algo'), async (t) => {
  t.equal(await blobOf([0xef, 0xbb, 0xbf, 0x61]).text(), 'a');
});

defineCase('blob.stream/gives-every-byte', fileAPI('stream-method-algo'), async (t) => {
  const blob = new Blob([new ArrayBuffer(MEBIBYTE), blobOf([7, 8])]);
  const chunks = await chunksOf(t, blob.stream());
  const last = chunks[chunks.length - 1]!;
  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  t.equal([size, last[last.length - 1]], [MEBIBYTE + 2, 8]);
  t.equal(await chunksOf(t, new Blob([]).stream()), [], 'an empty Blob');
});

defineCase('blob.stream/feeds-a-response', fileAPI('stream-method-algo'), async (t) => {
  if (!responseTakesStreams()) t.skip('The engine has no Response that takes a stream from script');
  t.equal(await new Response(new Blob(['abc']).stream()).text(), 'abc');
});

defineCase('blob.stream/lends-a-byob-reader', fileAPI('stream-method-algo'), async (t) => {
  const reader = blobOf([1, 2, 3]).stream().getReader({ mode: 'byob' });
  t.equal(arrayOf((await reader.read(new Uint8Array(2))).value!), [1, 2]);
  t.equal(arrayOf((await reader.read(new Uint8Array(2))).value!), [3]);
  t.equal((await reader.read(new Uint8Array(2))).done, true);
});

defineCase('blob.text-stream/keeps-characters-whole', fileAPI('blob-section'), async (t) => {
  // After the mark, the euro sign lies across the first mebibyte's end.
  const blob = new Blob(['\ufeff', new ArrayBuffer(MEBIBYTE - 4), '€\ufeff']);
  const text = (await chunksOf(t, textStreamOf(blob))).join('');
  t.equal([text.length, text.charAt(0), text.slice(-3)], [MEBIBYTE - 2, '\0', '\0€\ufeff']);
});

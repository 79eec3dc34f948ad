import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { JSDOM } from 'jsdom';
import { afterEach, expect, test, vi } from 'vitest';
import { saveZip } from './save-zip.ts';

afterEach(() => vi.unstubAllGlobals());

/** Starts the save at once, and resolves to the archive's files as Buffers. */
async function filesOf(entries) {
  let archive;
  await saveZip(entries, 'a.zip', { fallback: (blob) => (archive = blob) });
  return Object.values(unzipSync(new Uint8Array(await archive.arrayBuffer()))).map(Buffer.from);
}

const letters = (length) =>
  Buffer.from(Array.from({ length }, (_, index) => 97 + (((index * 2654435761) >>> 9) % 26)));

/** Emulated: it reads its chunks only on close, which the Streams standard allows. */
function LateCompressionStream() {
  const chunks = [];
  return new TransformStream({
    transform: (chunk) => void chunks.push(chunk),
    flush: (controller) => controller.enqueue(gzipSync(Buffer.concat(chunks))),
  });
}

test.for([
  ["this engine's CompressionStream", CompressionStream],
  ['a CompressionStream that reads a chunk after its write has resolved', LateCompressionStream],
])('writes the right bytes with %s', async ([, Compressor]) => {
  vi.stubGlobal('CompressionStream', Compressor);
  const data = letters(300_000);
  const [file] = await filesOf([{ name: 'a.txt', data }]);
  expect(file.equals(data)).toBe(true);
});

test.for([
  ['an array', Array.from],
  ['a Set', (entries) => new Set(entries)],
])('takes the bytes of %s as they were at the call', async ([, collect]) => {
  const bytes = new Uint8Array([1, 2, 3, 4]);
  const forms = [bytes, bytes.buffer, new DataView(bytes.buffer, 1, 2)];
  // More entries than are read ahead.
  const entries = Array.from({ length: 30 }, (_, at) => ({ name: `${at}`, data: forms[at % 3] }));
  const saving = filesOf(collect(entries));
  bytes.fill(0);
  const expected = entries.map((_, at) => (at % 3 === 2 ? '0203' : '01020304'));
  expect((await saving).map((file) => file.toString('hex'))).toEqual(expected);
});

test('takes the picture of a canvas as it was at the call', async () => {
  // Emulated: Node has no canvas.
  const canvas = { width: 1, height: 1, getContext() {}, picture: 'before' };
  canvas.toBlob = (give, type) => give(new Blob([canvas.picture], { type }));
  const saving = filesOf([
    { name: 'a.txt', data: 'a' },
    { name: 'b.png', data: canvas },
  ]);
  canvas.picture = 'after';
  expect((await saving).map(String)).toEqual(['a', 'before']);
});

test('takes bytes that come later as they were when they came', async () => {
  const expected = letters(300_000);
  const bytes = Buffer.from(expected);
  // Overwrites the buffer while its first block is being compressed.
  const Compressor = CompressionStream;
  vi.stubGlobal('CompressionStream', function (format) {
    bytes.fill(0);
    return new Compressor(format);
  });
  const [file] = await filesOf([{ name: 'a.txt', data: () => bytes }]);
  expect(file.equals(expected)).toBe(true);
});

test('leaves alone the buffer that a Blob polyfill lends in Firefox (emulated)', async () => {
  vi.stubGlobal('navigator', { userAgent: 'Firefox/153.0' });
  const buffer = Object.assign(new ArrayBuffer(3), { transfer: vi.fn() });
  const data = Object.assign(new Blob([buffer]), { arrayBuffer: async () => buffer });
  expect(await filesOf([{ name: 'a', data }])).toEqual([Buffer.alloc(3)]);
  expect(buffer.transfer).not.toHaveBeenCalled();
});

test("takes a Blob without stream(), such as jsdom's, as an entry or a chunk", async () => {
  const { Blob, File, FileReader } = new JSDOM().window;
  vi.stubGlobal('FileReader', FileReader);
  expect(Blob.prototype.stream).toBeUndefined();
  const large = letters(600_000);
  const files = await filesOf([
    new File([large], 'a'),
    { name: 'b', data: new Blob([large]) },
    { name: 'c', data: ReadableStream.from([new Blob([large])]) },
  ]);
  expect(files.map((file) => file.equals(large))).toEqual([true, true, true]);
});

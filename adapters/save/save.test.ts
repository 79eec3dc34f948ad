import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createWriteStream, save, saveBlob } from './index.ts';

/** Node cannot download, so the file goes to `fallback`. */
async function saved(data, name?, options?) {
  let file;
  await save(data, name, { ...options, fallback: (blob, name) => (file = { blob, name }) });
  return {
    name: file.name,
    type: file.blob.type,
    bytes: Buffer.from(await file.blob.arrayBuffer()),
  };
}
const hex = async (data, options?) => (await saved(data, 'a', options)).bytes.toString('hex');
async function* streamOf(chunks) {
  yield* chunks;
}

test('on a server it says what to do, before it takes anything from a stream', async () => {
  const pull = vi.fn();
  await expect(save(new ReadableStream({ pull }, { highWaterMark: 0 }))).rejects.toMatchObject({
    name: 'NotSupportedError',
    message: expect.stringContaining('`fallback`'),
  });
  expect(pull).not.toHaveBeenCalled();
});

test.each([[{}], [undefined], [null], [7], [['a']], [streamOf([7])], [Promise.resolve({})]])(
  'refuses %o',
  (data) => expect(saved(data, 'a')).rejects.toThrow(TypeError),
);

test.each([
  ['a buffer', (buffer) => buffer],
  ['a typed array', (buffer) => new Uint16Array(buffer, 2)],
  ['a DataView', (buffer) => new DataView(buffer)],
])('refuses %s that was transferred', async (_, viewOf) => {
  const buffer = new ArrayBuffer(4);
  const data = viewOf(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  await expect(saved(data)).rejects.toThrow(/detached/);
  await expect(saved(streamOf([data]))).rejects.toThrow(/detached/);
  await expect(saveBlob(data, 'a', { fallback() {} })).rejects.toThrow(/detached/);
});

test('refuses a chunk that is transferred while it is written', async () => {
  const buffer = new ArrayBuffer(5e6);
  const onProgress = () => structuredClone(buffer, { transfer: [buffer] });
  await expect(saved(streamOf([buffer]), 'a', { onProgress })).rejects.toThrow(/detached/);
});

test('reads a large Blob chunk in slices, since WebKit would stream it all at once', async () => {
  const bytes = randomBytes(9e6);
  const chunk = Object.assign(new Blob([bytes]), { stream: vi.fn() });
  expect((await saved(streamOf([chunk]))).bytes.equals(bytes)).toBe(true);
  expect(chunk.stream).not.toHaveBeenCalled();
});

test('refuses options in the place of the name, a used Response, and an encoding for bytes', async () => {
  const used = new Response('a');
  await used.body.cancel();
  await expect(saved(used)).rejects.toThrow(TypeError);
  await expect(saved('a', { bom: true })).rejects.toThrow(/name/);
  await expect(hex(new Blob(['é']), { encoding: 'latin1' })).rejects.toThrow(/`encoding`/);
  await expect(hex(streamOf([Buffer.of(1)]), { encoding: 'latin1' })).rejects.toThrow(/`encoding`/);
});

test.each([
  ['a', 'a.CSV', {}, 'a.CSV', 'text/csv'],
  ['a', 'a.csv', { type: 'text/plain' }, 'a.csv', 'text/plain'],
  ['a', 'a.constructor', {}, 'a.constructor', ''],
  [new Blob(['a'], { type: 'image/png' }), 'a.csv', {}, 'a.csv', 'image/png'],
  [new Blob(['a'], { type: 'application/pdf' }), undefined, {}, 'download.pdf', 'application/pdf'],
  [new File(['a'], 'a:b.json'), undefined, {}, 'a_b.json', 'application/json'],
  [
    new Blob(['a'], { type: 'audio/webm;codecs=opus' }),
    undefined,
    {},
    'download.webm',
    'audio/webm;codecs=opus',
  ],
  [Response.json(1), undefined, {}, 'download.json', 'application/json'],
])('name and type of %o as %s', async (data, given, options, name, type) =>
  expect(await saved(data, given, options)).toMatchObject({ name, type }),
);

test.each([
  ['é', { encoding: 'windows-1252' }, 'e9'],
  ['т', { encoding: 'koi8-r' }, 'd4'],
  ['т', { encoding: 'cp1251' }, 'f2'],
  ['ก', { encoding: 'windows-874' }, 'a1'],
  ['א', { encoding: 'iso-8859-8' }, 'e0'],
  ['日本', { encoding: 'shift_jis' }, '93fa967b'],
  ['中文', { encoding: 'gbk' }, 'd6d0cec4'],
  ['é', { encoding: 'utf-16le', bom: true }, 'fffee900'],
  ['\ufeff😀', { encoding: 'UTF-16BE', bom: true }, 'feffd83dde00'],
  ['é', { encoding: 'unicode-1-1-utf-8' }, 'c3a9'],
  ['é', { encoding: 'ucs-2' }, 'e900'],
  ['é', { encoding: 'unicode' }, 'e900'],
  ['é', { encoding: 'unicodeFFFE' }, '00e9'],
  ['\ud800', {}, 'efbfbd'],
  ['', { bom: true }, 'efbbbf'],
])('writes %j with %o, whole and streamed', async (text, options, expected) => {
  expect(await hex(text, options)).toBe(expected);
  expect(await hex(streamOf(text.split('')), options)).toBe(expected);
});

test.each([
  ['a😀', { encoding: 'windows-1252' }, /windows-1252 has no "😀"/],
  ['é', { encoding: 'ascii' }, /ascii has no "é"/],
  ['\ufffd', { encoding: 'iso-8859-8' }, /has no "\ufffd"/],
  ['a', { encoding: 'windows-1252', bom: true }, /byte order mark/],
  ...['iso-2022-jp', 'utf-32'].map((encoding) => ['a', { encoding }, encoding]),
])('cannot write %j with %o', (text, options, message) =>
  expect(hex(text, options)).rejects.toThrow(message),
);

test('a stream gives the same bytes however it is cut, with one mark', () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'binary' }),
      fc.boolean(),
      fc.integer({ min: 1, max: 5 }),
      async (text, isMarked, step) => {
        const source = (isMarked ? '\ufeff' : '') + text;
        const cut = (whole) =>
          Array.from({ length: Math.ceil(whole.length / step) }, (_, index) =>
            whole.slice(index * step, (index + 1) * step),
          );
        for (const whole of [source, Buffer.from(source)]) {
          expect(await hex(streamOf(cut(whole)), { bom: true })).toBe(
            Buffer.from('\ufeff' + text).toString('hex'),
          );
        }
      },
    ),
    { seed: 1, numRuns: 50 },
  ));

test('a Response reports progress against its length, and an error status rejects', async () => {
  const onProgress = vi.fn();
  await saved(new Response('abc', { headers: { 'Content-Length': '3' } }), 'a', { onProgress });
  expect(onProgress).toHaveBeenLastCalledWith({ loaded: 3, total: 3 });
  await expect(saved(new Response('no', { status: 403 }))).rejects.toMatchObject({
    name: 'HttpError',
    status: 403,
    body: 'no',
  });
});

test('abort ends a save whose source is stalled or still to come, and cancels that source', async () => {
  for (const wrap of [
    (stream) => stream,
    (stream) => new Promise((resolve) => setTimeout(resolve, 30, stream)),
  ]) {
    const cancel = vi.fn();
    const saving = saved(wrap(new ReadableStream({ cancel })), 'a', {
      signal: AbortSignal.timeout(5),
    });
    await expect(saving).rejects.toMatchObject({ name: 'TimeoutError' });
    await expect.poll(() => cancel).toHaveBeenCalledOnce();
  }
});

test('createWriteStream lets a buffer be reused, across batches', async () => {
  let file;
  const stream = createWriteStream('a.bin', { size: 9e6, fallback: (blob) => (file = blob) });
  const writer = stream.getWriter();
  const buffer = Buffer.alloc(3e6);
  for (const value of [1, 2, 3]) await writer.write(buffer.fill(value));
  await writer.close();
  const expected = Buffer.concat([1, 2, 3].map((value) => Buffer.alloc(3e6, value)));
  expect(expected.equals(new Uint8Array(await file.arrayBuffer()))).toBe(true);
  expect(await stream.result).toEqual({ name: 'a.bin', status: 'started', via: 'fallback' });
});

test.each([
  ['a wrong size', { size: 2 }, (writer) => writer.close(), 'TypeError'],
  ['a bad chunk', {}, (writer) => writer.write({}), 'TypeError'],
  ['the limit', { bufferLimit: 0 }, (writer) => writer.close(), 'QuotaExceededError'],
  ['abort', {}, (writer) => writer.abort(new RangeError()).then(() => writer.closed), 'RangeError'],
])('createWriteStream saves nothing after %s', async (_, options, end, name) => {
  const fallback = vi.fn();
  const stream = createWriteStream('a', { ...options, fallback });
  const writer = stream.getWriter();
  await writer.write('a');
  await expect(end(writer)).rejects.toMatchObject({ name });
  await expect(stream.result).rejects.toMatchObject({ name });
  expect(fallback).not.toHaveBeenCalled();
});

test('a Response that is shorter than its Content-Length is refused', async () => {
  const headers = { 'Content-Length': '4' };
  await expect(saved(new Response('abc', { headers }))).rejects.toThrow(/after 3 of 4 bytes/);
  await expect(saved(new Response(null, { headers }))).rejects.toThrow(/after 0 of 4 bytes/);
  const encoded = new Response('abc', { headers: { ...headers, 'Content-Encoding': 'br' } });
  expect(await hex(encoded)).toBe('616263');
});

test('saveBlob takes text, bytes and Blobs, and leaves the rest to save', async () => {
  const files = [];
  const fallback = async (blob, name) => files.push([name, blob.type, await blob.text()]);
  await saveBlob('é', 'a.csv', { fallback });
  await saveBlob(Promise.resolve(Uint8Array.of(0, 97).subarray(1)), 'a/b', { fallback });
  await saveBlob(new File(['f'], 'f.json'), undefined, { fallback });
  expect(files).toEqual([
    ['a.csv', 'text/csv', 'é'],
    ['a_b', '', 'a'],
    ['f.json', 'application/json', 'f'],
  ]);
  await expect(saveBlob(new Response('a'), 'a', { fallback })).rejects.toThrow(
    /Response.*save\(\)/,
  );
  await expect(saveBlob('é', 'a', { fallback, encoding: 'latin1' })).rejects.toThrow(/`encoding`/);
});

import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { install } from '../../index.ts';

afterAll(install({ only: ['standard', 'retired'] }).uninstall);

const ended = (reader) => new Promise((resolve) => (reader.onloadend = resolve));

async function read(method, ...args) {
  const reader = new MSStreamReader();
  reader[method](...args);
  await ended(reader);
  return reader;
}

test('reads of any sizes lose and repeat no byte, however the stream is cut', async () => {
  const agree = async (chunks, sizes) => {
    const stream = ReadableStream.from(chunks);
    const rest = chunks.flatMap((chunk) => [...chunk]);
    for (const size of [...sizes, undefined]) {
      const { result } = await read('readAsArrayBuffer', stream, size);
      expect([...new Uint8Array(result)]).toEqual(rest.splice(0, size ?? Infinity));
    }
  };
  const sizes = fc.array(fc.nat(12), { maxLength: 4 });
  await fc.assert(fc.asyncProperty(fc.array(fc.uint8Array()), sizes, agree), {
    seed: 1,
    numRuns: 30,
  });
});

test.each([
  ['readAsText', ['windows-1252'], 'éA'],
  ['readAsBinaryString', [-1], '\xe9A'],
  ['readAsDataURL', [1], 'data:text/plain;base64,6Q=='],
])('%s with %j gives %s', async (method, args, expected) => {
  const blob = new Blob([Uint8Array.of(0xe9, 0x41)], { type: 'text/plain' });
  expect((await read(method, blob, ...args)).result).toBe(expected);
});

test.each([
  ['fails', new ReadableStream({ pull: (source) => source.error(new Error('cut')) }), 'cut'],
  ['holds text', ReadableStream.from(['text']), 'a chunk holds no bytes'],
])('a stream that %s gives an MSStreamError and no result', async (_, stream, why) => {
  const { error, result } = await read('readAsText', stream);
  expect(error).toBeInstanceOf(MSStreamError);
  expect([error.code, error.message, result]).toEqual([
    MSStreamError.NOT_READABLE_ERR,
    `Cannot read the stream: ${why}`,
    null,
  ]);
});

test('abort() cancels a stream that never ends', async () => {
  const reader = new MSStreamReader();
  const events = [];
  reader.onabort = reader.onload = reader.onloadend = ({ type }) => events.push(type);
  await new Promise((cancel) => {
    reader.readAsBlob(new ReadableStream({ cancel }));
    expect(() => reader.readAsBlob(new Blob([]))).toThrow('the reader is busy');
    reader.abort();
  });
  await read('readAsBlob', new Blob([]));
  expect([events, reader.error.code]).toEqual([['abort', 'loadend'], MSStreamError.ABORT_ERR]);
});

test('what cannot be read is refused at once, and leaves the reader as it was', () => {
  const reader = new MSStreamReader();
  const locked = new ReadableStream();
  locked.getReader();
  expect(() => reader.readAsText('text')).toThrow('not a ReadableStream or Blob');
  expect(() => reader.readAsText(locked)).toThrow(TypeError);
  expect(reader.readyState).toBe(MSStreamReader.EMPTY);
});

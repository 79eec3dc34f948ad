import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { download } from '../../download/download.ts';
import { saveZip } from '../../zip/save-zip.ts';
import { createWriteStream, save } from '../index.ts';

/** A stream that keeps its chunks without copying them, and tells how it ended. */
function recorder(sink?) {
  const record = { chunks: [], bytes: () => Buffer.concat(record.chunks) };
  record.to = new WritableStream({
    write: (chunk) => void record.chunks.push(chunk),
    close: () => (record.ended = 'closed'),
    abort: (reason) => (record.ended = reason),
    ...sink,
  });
  return record;
}
const large = randomBytes(9e6);

async function serve(answer) {
  const server = createServer(answer);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/a.txt`;
}

test.for([
  ['text', () => 'é', { encoding: 'utf-16le', bom: true }, Buffer.from('fffee900', 'hex')],
  ['nothing', () => '', {}, Buffer.of()],
  ['a Blob', () => new Blob([large]), {}, large],
  ['a Response', async () => new Response(large), {}, large],
  [
    'a mark in pieces',
    () => ReadableStream.from([...Buffer.from('\ufeffa')].map((byte) => Buffer.of(byte))),
    { bom: true },
    Buffer.from('\ufeffa'),
  ],
])('writes %s, and closes the stream', async ([, data, options, expected]) => {
  const record = recorder();
  const result = await save(data(), 'a.txt', { ...options, to: record.to });
  expect(result).toEqual({ name: 'a.txt', status: 'saved', via: 'stream' });
  expect([record.bytes().equals(expected), record.ended]).toEqual([true, 'closed']);
});

test('takes the bytes of `download` and `saveZip`', async () => {
  const [downloaded, zipped] = [recorder(), recorder()];
  await download(await serve((_, response) => response.end('served')), { to: downloaded.to });
  await saveZip([{ name: 'a', data: 'zipped' }], 'a.zip', { to: zipped.to });
  const files = [downloaded.bytes(), Buffer.from(unzipSync(zipped.bytes()).a)];
  expect(files.map(String)).toEqual(['served', 'zipped']);
});

test('`createWriteStream` passes each write on at once, and cannot seek', async () => {
  const record = recorder();
  const stream = createWriteStream('a', { to: record.to });
  await stream.write('a');
  await stream.write({ type: 'write', data: 'b' });
  expect(String(record.bytes())).toBe('ab');
  await expect(stream.seek(0)).rejects.toThrow(/positional.*`to`/);
  await expect.poll(() => record.ended).toBeInstanceOf(TypeError);
});

async function* failsLate() {
  yield 'a';
  throw new RangeError();
}

test.for([
  ['a source that fails', (to) => save(failsLate(), 'a', { to })],
  ['an error status', (to) => save(new Response('', { status: 404 }), 'a', { to })],
  ['a signal', (to) => save('a', 'a', { to, signal: AbortSignal.abort() })],
  ['entries that are no list', (to) => saveZip('a', 'a', { to })],
  ['a download with no URL', (to) => download('', { to })],
  ['a download in browser mode', (to) => download('/a', { to, mode: 'browser' })],
])('the stream is aborted with the error of %s', async ([, saving]) => {
  const record = recorder();
  const error = await saving(record.to).catch((error) => error);
  expect(error).toBeInstanceOf(Error);
  await expect.poll(() => record.ended).toBe(error);
});

test('a stream that fails rejects the save, and cancels its source', async () => {
  const cancel = vi.fn();
  const endless = new ReadableStream({ pull: (own) => own.enqueue('a'), cancel });
  const { to } = recorder({ write: () => Promise.reject(new Error('disk full')) });
  await expect(save(endless, 'a', { to })).rejects.toThrow('disk full');
  await expect.poll(() => cancel).toHaveBeenCalledOnce();
});

test('a stream that stalls holds the source back, but not an abort', async () => {
  const stalling = () => recorder({ write: () => new Promise(() => {}) }).to;
  const pull = vi.fn((own) => own.enqueue('a'));
  const source = new ReadableStream({ pull }, { highWaterMark: 0 });
  const saving = save(source, 'a', { to: stalling(), signal: AbortSignal.timeout(50) });
  await expect(saving).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(pull).toHaveBeenCalledOnce();

  const stream = createWriteStream('a', { to: stalling() });
  stream.write('a').catch(() => {});
  await new Promise(setImmediate);
  await stream.abort();
  await expect(stream.result).rejects.toMatchObject({ name: 'AbortError' });
});

test('`to` comes before `handle`', async () => {
  const [record, handle] = [recorder(), { createWritable: vi.fn() }];
  await save('a', 'a', { to: record.to, handle });
  expect([String(record.bytes()), handle.createWritable.mock.calls]).toEqual(['a', []]);
});

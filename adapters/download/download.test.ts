import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { download } from './download.ts';

let origin;
let onEndless;
const server = createServer(async (request, response) => {
  if (request.url === '/moved') return response.writeHead(302, { Location: '/a.txt' }).end();
  if (request.url === '/cut')
    return response.writeHead(200, { 'Content-Length': 9 }).write('a', () => response.socket.end());
  if (request.url === '/endless') return response.on('close', onEndless).write('a');
  response.end(`${request.method} ${request.headers['content-type']} ${await text(request)}`);
});
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close().closeAllConnections());

async function downloaded(url, options?) {
  let file;
  await download(url, {
    ...options,
    fallback: async (blob, name) => (file = [name, await blob.text()]),
  });
  return file;
}

test('names the file after where a redirect leads', async () => {
  expect(await downloaded(new URL('/moved', origin))).toEqual(['a.txt', 'GET undefined ']);
});

test('posts a plain object as a form', async () => {
  expect(await downloaded(origin, { body: { 'a b': 'é&', id: [1, 2] } })).toEqual([
    'download',
    'POST application/x-www-form-urlencoded a%20b=%C3%A9%26&id=1&id=2',
  ]);
});

test('names the URL when the connection is cut', () =>
  expect(downloaded(origin + '/cut')).rejects.toThrow(`Cannot download ${origin}/cut`));

test('abort closes the connection', async () => {
  onEndless = vi.fn();
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(downloaded(origin + '/endless', options)).rejects.toMatchObject({
    name: 'AbortError',
  });
  await expect.poll(() => onEndless).toHaveBeenCalled();
});

test('`timeout` ends a silence, and may be infinite', async () => {
  onEndless = vi.fn();
  await expect(downloaded(origin + '/endless', { timeout: 50 })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  expect(await downloaded(origin, { timeout: Infinity })).toEqual(['download', 'GET undefined ']);
});

test('writes to a stream with no route, and aborts it even for an early error', async () => {
  const [write, abort] = [vi.fn(), vi.fn()];
  await download(origin, { to: new WritableStream({ write }) });
  expect(Buffer.concat(write.mock.calls.map(([chunk]) => chunk)).toString()).toBe('GET undefined ');
  await expect(download('', { to: new WritableStream({ abort }) })).rejects.toThrow('no URL');
  await expect.poll(() => abort).toHaveBeenCalledOnce();
});

test.each([
  [{ mode: 'cors' }, /`mode`/],
  [{ body: { a: { b: 1 } } }, /fields of text/],
  [{ cookie: true }, /`cookie`/],
  [{ timeout: NaN }, /`timeout`/],
  [{ body: { a: 1 }, headers: { 'Content-Type': 'application/json' } }, /`body`/],
  [{ mode: 'browser' }, /needs a page/],
])('refuses %j', (options, message) =>
  expect(downloaded(origin, options)).rejects.toThrow(message),
);

import { once } from 'node:events';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { afterAll, expect, test } from 'vitest';
import { MAX_BODY, readJSON, sendJSON } from './http.ts';
import { readReport } from '../page/read-report.ts';
import { createRoutes } from './routes.ts';
import { startServer } from './server.ts';

const server = await startServer();
afterAll(server.close);
const routes = createRoutes(server, server.origin);
const { path } = server.addFolder(async (_name, request, response) =>
  sendJSON(response, readReport(await readJSON(request))),
);
const post = (body) => fetch(server.origin + path, { method: 'POST', body });

test('listens on loopback, and says so when its port is taken', async () => {
  const { hostname, port } = new URL(server.origin);
  expect(hostname).toBe('127.0.0.1');
  await expect(startServer({ port: +port })).rejects.toThrow('Choose another --host or --port');
});

test('refuses what is too large, whether or not its length is announced', async () => {
  const announced = request(server.origin + path, {
    method: 'POST',
    headers: { 'Content-Length': MAX_BODY + 1 },
  });
  announced.flushHeaders();
  const [reply] = await once(announced, 'response');
  announced.destroy();
  expect(reply.statusCode).toBe(413);

  const chunked = Object.assign(Readable.from([Buffer.alloc(MAX_BODY), Buffer.alloc(1)]), {
    headers: {},
  });
  await expect(readJSON(chunked)).rejects.toMatchObject({ status: 413 });
});

test.each([
  '{',
  'null',
  '{"results":[{"id":"a/b","status":"fine"}]}',
  '{"results":[{"status":"pass"}]}',
])('refuses the report %s', async (body) => expect((await post(body)).status).toBe(400));

test('keeps only the known fields of a result, at a bounded size', async () => {
  const results = [{ id: 'a/b', status: 'fail', message: 'x'.repeat(1e5), other: 1 }];
  const reply = await (await post(JSON.stringify({ results }))).json();
  expect(reply.results).toEqual([{ id: 'a/b', status: 'fail', message: 'x'.repeat(4000) }]);
});

test('a route answers as told, and remembers its requests', async () => {
  const url = routes.add({
    path: 'r%C3%A9.pdf?x=1',
    status: 201,
    headers: { 'X-Name': 'é' },
    body: [0, 255],
  });
  const reply = await fetch(url, { method: 'PUT', body: 'é' });
  expect([reply.status, reply.headers.get('X-Name')]).toEqual([201, 'é']);
  expect([...new Uint8Array(await reply.arrayBuffer())]).toEqual([0, 255]);
  expect(routes.requestsTo(url)).toMatchObject([{ method: 'PUT', body: Buffer.from('é') }]);
  routes.clear();
  expect((await fetch(url)).status).toBe(404);
});

test('a route cuts its body short', async () => {
  const reply = await fetch(routes.add({ body: 'abcdef', cutAfter: 2 }));
  expect(reply.headers.get('Content-Length')).toBe('6');
  await expect(reply.text()).rejects.toThrow();
});

test('a route on the other origin allows a preflight, and does not list it', async () => {
  const url = routes.add({ crossOrigin: true });
  const headers = { Origin: server.origin, 'Access-Control-Request-Method': 'PUT' };
  const reply = await fetch(url, { method: 'OPTIONS', headers });
  expect(new URL(url).origin).toBe(server.otherOrigin);
  expect(reply.headers.get('Access-Control-Allow-Origin')).toBe(server.origin);
  expect(routes.requestsTo(url)).toEqual([]);
});

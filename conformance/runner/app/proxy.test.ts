import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:http';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { listen, startServer } from '../server/server.ts';
import { startProxy } from './proxy.ts';

const HTML = { 'Content-Type': 'text/html' };

async function serve(onRequest, onUpgrade) {
  const { port, close } = await listen(onRequest, {}, onUpgrade);
  onTestFinished(close);
  return new URL(`http://127.0.0.1:${port}`);
}

async function proxyFor(onRequest, { onUpgrade, loading, ...options } = {}) {
  const [server, app] = [await startServer(), await serve(onRequest, onUpgrade)];
  const proxy = await startProxy(server, { app, runnerOrigin: server.origin, ...options });
  onTestFinished(() => proxy.close().then(server.close));
  if (loading) proxy.harness = { base: `${proxy.origin}/token/`, scripts: ['harness.js'] };
  const ask = (path, init) => fetch(proxy.origin + path, { redirect: 'manual', ...init });
  return { proxy, app, ask };
}

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
])('adds the harness to a page in %s, and keeps its bytes', async (encoding, compress) => {
  const page = Buffer.from('<!doctype html><script>"\x93\xfa"</script>', 'latin1');
  const { ask } = await proxyFor(
    (_, response) =>
      response.writeHead(200, { ...HTML, 'Content-Encoding': encoding }).end(compress(page)),
    { loading: true },
  );
  expect(Buffer.from(await (await ask('/')).arrayBuffer()).toString('latin1')).toMatch(
    /^<!doctype html><script src="[^"]*\/token\/harness.js"[^>]*><\/script><script>"\x93\xfa"/,
  );
});

test('leaves the HTML that a script fetches as it is', async () => {
  const { ask } = await proxyFor((_, response) => response.writeHead(200, HTML).end('<p>'), {
    loading: true,
  });
  expect(await (await ask('/')).text()).toContain('harness.js');
  expect(await (await ask('/part')).text()).toBe('<p>');
});

test.each([false, true])('lifts the ban on frames only if framed: %s', async (framed) => {
  const ban = { 'X-Frame-Options': 'DENY', 'Content-Security-Policy': "frame-ancestors 'none'" };
  const { ask } = await proxyFor(
    (_, response) => response.writeHead(200, { ...HTML, ...ban }).end(),
    {
      loading: true,
      framed,
    },
  );
  const { headers } = await ask('/');
  expect(Object.keys(ban).map((name) => !headers.get(name))).toEqual([framed, framed]);
});

test('passes 32 MiB each way unchanged', async () => {
  const { ask } = await proxyFor((request, response) => request.pipe(response));
  const body = Buffer.alloc(32 * 2 ** 20, 'abc\xff\0');
  const echo = Buffer.from(await (await ask('/api', { method: 'PUT', body })).arrayBuffer());
  const hash = (bytes) => createHash('sha256').update(bytes).digest('hex');
  expect(hash(echo)).toBe(hash(body));
});

test("shows the app its own origin, and the page the proxy's", async () => {
  const { proxy, app, ask } = await proxyFor(({ headers }, response) => {
    response.setHeader('Location', `${app.origin}/next?a=1`);
    response.setHeader('Set-Cookie', 'id=1; Domain=app.test; Secure; HttpOnly');
    response.writeHead(303).end([headers.host, headers.origin, headers.referer].join(' '));
  });
  const reply = await ask('/', { headers: { Origin: proxy.origin, Referer: `${proxy.origin}/a` } });
  expect(await reply.text()).toBe(`${app.host} ${app.origin} ${app.origin}/a`);
  expect(reply.headers.get('Location')).toBe(`${proxy.origin}/next?a=1`);
  expect(reply.headers.getSetCookie()).toEqual(['id=1; HttpOnly']);
});

test('drops the cookies of the previous case, and then passes cookies on', async () => {
  const { ask } = await proxyFor(({ headers }, response) => response.end(headers.cookie));
  const first = await ask('/', { headers: { Cookie: 'old=1' } });
  expect(await first.text()).toBe('');
  expect(first.headers.getSetCookie()).toEqual([expect.stringMatching(/^old=;.*1970/)]);
  expect(await (await ask('/', { headers: { Cookie: 'new=1' } })).text()).toBe('new=1');
});

test("sends a request that names another server to the app's all the same", async () => {
  const onOther = vi.fn((_, response) => response.end('other'));
  const other = await serve(onOther);
  const { proxy } = await proxyFor((_, response) => response.end('app'));
  for (const path of [other.href, `//${other.host}/`, '/']) {
    const [reply] = await once(
      get(proxy.origin, { path, headers: { Host: other.host } }),
      'response',
    );
    expect(String(await reply.toArray())).toBe('app');
  }
  expect(onOther).not.toHaveBeenCalled();
});

test('does not follow a page that redirects out of the app, and says so', async () => {
  const onOther = vi.fn((_, response) => response.end());
  const other = await serve(onOther);
  const { proxy, ask } = await proxyFor(
    (_, response) => response.writeHead(302, { Location: other.href }).end(),
    { loading: true },
  );
  expect(await (await ask('/', { redirect: 'follow' })).text()).toContain('harness.js');
  expect(proxy.whyNoPage).toBe(`it redirects to ${other.origin}, outside the app`);
  expect(onOther).not.toHaveBeenCalled();
});

test('closes each connection for an engine that wants fresh ones', async () => {
  const { ask } = await proxyFor((_, response) => response.end(), { freshConnections: true });
  expect((await ask('/')).headers.get('Connection')).toBe('close');
});

test('lists the requests that fail', async () => {
  const { proxy, ask } = await proxyFor(({ url }, response) =>
    url === '/cut' ? response.destroy() : response.writeHead(500).end(),
  );
  await ask('/api', { method: 'POST' });
  await expect(ask('/cut')).rejects.toThrow();
  expect(proxy.failedRequests).toEqual(['POST /api: status 500', 'GET /cut: socket hang up']);
});

test('passes a WebSocket through', async () => {
  const sockets = new WebSocketServer({ noServer: true });
  const onUpgrade = (...args) =>
    sockets.handleUpgrade(...args, (socket) =>
      socket.on('message', (a) => socket.send(`got ${a}`)),
    );
  const { proxy } = await proxyFor(() => {}, { onUpgrade });
  const socket = new WebSocket(proxy.origin.replace('http', 'ws'));
  await once(socket, 'open');
  socket.send('a');
  expect(String((await once(socket, 'message'))[0])).toBe('got a');
});

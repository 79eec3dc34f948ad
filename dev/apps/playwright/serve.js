// A login and an upload form. Under /reply/ it answers as the query says, so each test holds its pages.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';

// Chromium 70 refuses a page whose scripts are in its own URL.
const HTML = { 'Content-Type': 'text/html; charset=utf-8', 'X-XSS-Protection': '0' };
const LOGIN = `<form method="post" action="/login">
  <label>Name <input name="name"></label><button>Log in</button></form>`;

async function reply(response, { body = '', headers, status = 200, wait = 0, pause = 0, cut }) {
  await delay(wait);
  const bytes = Buffer.from(body);
  const half = bytes.length >> 1;
  response.writeHead(status, { ...HTML, ...headers, 'Content-Length': bytes.length });
  response.write(bytes.subarray(0, half));
  await delay(pause);
  if (cut) response.destroy();
  else response.end(bytes.subarray(half));
}

async function formOf(request) {
  const headers = { 'Content-Type': request.headers['content-type'] };
  return new Response(await buffer(request), { headers }).formData();
}

const routes = {
  '': () => ({ body: LOGIN }),
  async login(request) {
    const name = (await formOf(request)).get('name');
    const headers = { 'Set-Cookie': `user=${name}; HttpOnly; Path=/`, Location: '/home' };
    return { status: 303, headers, wait: 200 };
  },
  home: ({ headers }) => ({ body: `<h1>${headers.cookie ?? 'nobody'}</h1>` }),
  async upload(request) {
    const files = (await formOf(request)).getAll('file');
    const lines = await Promise.all(files.map(async (file) => `${file.name}=${await file.text()}`));
    return { body: `<h1>${lines.sort().join(' ')}</h1>` };
  },
  large: (_request, query) => ({
    body: Buffer.alloc(Number(query.get('size')), 'x'),
    headers: { 'Content-Disposition': 'attachment; filename=large.bin' },
  }),
  umd({ url }) {
    const name = url.endsWith('/react') ? 'react' : 'react-dom';
    const body = readFileSync(`node_modules/${name}/umd/${name}.production.min.js`);
    return { body, headers: { 'Content-Type': 'text/javascript' } };
  },
  reply: (_request, query) => JSON.parse(query.get('with')) ?? { status: 404 },
};

createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const route = routes[pathname.split('/')[1]] ?? (() => ({ status: 404 }));
  await reply(response, await route(request, searchParams));
}).listen(process.env.PORT ?? 4174, '127.0.0.1');

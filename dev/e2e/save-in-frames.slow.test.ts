// Firefox 140 loads a new frame's blank page a second time, which would cancel a download from it.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { firefox140 } from '../../conformance/engines/old-firefox.ts';
import { listen, PAGE } from './save-site.ts';

const servers = [createServer(answer), createServer(answer)];
let session, own, other, script;

function answer(request, response) {
  const page = (source) => [
    { 'Content-Type': 'text/html', 'Content-Security-Policy': 'frame-src http://127.0.0.1:*' },
    `${PAGE}<script type="module">const other = '${other}'; ${source}</script>`,
  ];
  const answers = {
    '/app': page(script),
    '/inner': page("blobwright.save('text', 'a.txt')"),
    '/blobwright.js': [{ 'Content-Type': 'text/javascript' }, readFileSync('dist/blobwright.js')],
    '/text': [{ 'Content-Type': 'text/plain' }, 'text'],
    '/attachment': [{ 'Content-Disposition': 'attachment; filename=a.txt' }, 'text'],
    '/away': [{ Location: `${other}attachment` }],
  };
  const [headers = {}, body] = answers[request.url.split('?')[0]] ?? [];
  response.writeHead(headers.Location ? 302 : 200, headers).end(body);
}

beforeAll(async () => {
  [own, other] = await Promise.all(servers.map(listen));
  if (await firefox140.find()) session = await firefox140.launch();
});

afterAll(async () => {
  await session?.close();
  for (const server of servers) server.close().closeAllConnections();
});

test.for([
  "blobwright.saveAs('/text', 'a.txt')",
  "await blobwright.download('/text', { mode: 'browser', name: 'a.txt' }); location = '/next'",
  "blobwright.download('/away', { mode: 'browser' })",
  "blobwright.download(other + 'attachment', { mode: 'browser' })",
  "blobwright.download('/attachment', { mode: 'browser', body: { id: 1 } })",
  'document.body.innerHTML = `<iframe src="${other}inner"></iframe>`',
])('Firefox 140 saves through a hidden frame: %s', async (source, { skip }) => {
  skip(!session, 'it is not installed');
  script = source;
  await session.open(`${own}app?${encodeURIComponent(source)}`);
  expect(await takeDownloads(session.downloadFolder, 1)).toEqual([
    { name: 'a.txt', bytes: Buffer.from('text') },
  ]);
});

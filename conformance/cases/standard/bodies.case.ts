// A Blob as the body of a request or response, beyond the plain round trip of network.case.ts.
import { defineCase } from '../kit/define.ts';
import { firstOf } from '../kit/events.ts';
import { bytesIn, viewOf } from '../kit/read-back.ts';
import { MEDIUM, sampleBlob, sampleBytes } from '../kit/samples.ts';
import { about, blobOf, FETCH, skipInProfile, skipWithout, XHR } from './common.ts';
import { request } from './load.ts';
import { received, type Send } from './send.ts';

const BODY = FETCH + '#body-mixin';
const SEND = XHR + '#the-send()-method';

defineCase(
  'blob.fetch/is-read-once-from-a-response-and-its-clone',
  about(BODY, 'fetch'),
  async (t) => {
    const blob = new Blob(['{"a":"é"}']);
    const response = new Response(blob);
    const copy = response.clone();
    t.equal([response.headers.get('Content-Type'), response.bodyUsed], [null, false]);
    t.equal([(await response.blob()).size, response.bodyUsed], [10, true]);
    await t.rejects(response.blob(), 'TypeError', 'a second read');
    t.equal((await copy.json()).a, 'é', 'the clone');
    t.equal(await new Response(blob).text(), '{"a":"é"}', 'the same Blob in another response');
  },
);

defineCase(
  'blob.fetch/takes-its-type-from-the-header',
  about(FETCH + '#dom-body-blob', 'fetch'),
  async (t) => {
    const headers = { 'Content-Type': 'Image/PNG' };
    const responses = [
      new Response(new File(['a'], 'a.txt', { type: 'a/b' }), { headers }),
      new Response(new Blob(['ab'])),
      new Response(),
    ];
    const blobs = await Promise.all(responses.map((response) => response.blob()));
    t.equal(
      blobs.map(({ type, size }) => [type, size]),
      [
        ['image/png', 1],
        ['', 2],
        ['', 0],
      ],
    );
    t.equal(blobs[0] instanceof File, false, 'it is not a File');
  },
);

defineCase(
  'blob.fetch/sends-the-body-of-a-request',
  about(FETCH + '#dom-request', 'fetch'),
  async (t) => {
    const send: Send = (url, body) => fetch(new Request(url, { method: 'PUT', body }).clone());
    t.equal(await received(t, send, blobOf([0, 200], 'a/b')), ['a/b', [0, 200]]);
  },
);

defineCase('blob.xhr/sends-a-blob-by-put', about(SEND, 'xhr'), async (t) => {
  const send: Send = (url, body) => request(url, { method: 'PUT', body });
  t.equal(await received(t, send, blobOf([0, 200], 'a/b')), ['a/b', [0, 200]]);
});

defineCase('blob.xhr/counts-the-upload-in-bytes', about(SEND, 'xhr'), async (t) => {
  const xhr = new XMLHttpRequest();
  xhr.open('POST', await t.host.route({}));
  const counts: number[] = [];
  xhr.upload.onload = ({ loaded, total }) => counts.push(loaded, total);
  xhr.send(new Blob(['é€']));
  await new Promise((resolve) => (xhr.onload = xhr.onerror = resolve));
  t.equal(counts, [5, 5]);
});

defineCase(
  'blob.xhr/receives-one-blob-of-the-final-type',
  about(XHR + '#blob-response', 'xhr-response'),
  async (t) => {
    const xhr = new XMLHttpRequest();
    xhr.open('GET', await t.host.route({ headers: { 'Content-Type': 'a/b' }, body: [0, 200] }));
    xhr.responseType = 'blob';
    xhr.overrideMimeType('c/d');
    xhr.send();
    t.equal(xhr.response, null, 'the response before it has come');
    await new Promise((resolve) => (xhr.onload = xhr.onerror = resolve));
    t.ok(xhr.response === xhr.response, 'each look gives the same Blob');
    t.equal([xhr.response.type, await bytesIn(xhr.response)], ['c/d', [0, 200]]);
  },
);

defineCase(
  'blob.web-socket/goes-there-and-back-in-order',
  about('https://websockets.spec.whatwg.org/#dom-websocket-send'),
  async (t) => {
    skipInProfile(t);
    skipWithout(t, 'binary WebSockets', t.scope.WebSocket && 'binaryType' in WebSocket.prototype);
    const url = await t.host.route({ echo: true });
    const socket = new WebSocket(url.replace('http', 'ws'));
    t.cleanUp(() => socket.close());
    socket.binaryType = 'blob';
    t.equal(await firstOf(socket, 'open', 'error'), 'open');
    const echoes: unknown[] = [];
    await new Promise((resolve) => {
      socket.onmessage = ({ data }) => echoes.push(data) === 2 && resolve(null);
      socket.send(sampleBlob(MEDIUM, 'a/b'));
      socket.send('after');
    });
    const [blob, text] = echoes as [Blob, string];
    t.equal([blob instanceof Blob, blob.type, text], [true, '', 'after']);
    t.equal(await viewOf(blob), sampleBytes(MEDIUM));
  },
);

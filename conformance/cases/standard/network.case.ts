// Blobs on their way to and from a server.
import { defineCase } from '../kit/define.ts';
import { binaryString, bytesIn, utf8, viewOf } from '../kit/read-back.ts';
import {
  LARGE,
  MARKED_TEXT,
  MEDIUM,
  sampleBinaryString,
  sampleBlob,
  sampleBytes,
  sampleContent,
} from '../kit/samples.ts';
import type { CaseContext, ReceivedRequest } from '../kit/types.ts';
import { about, blobOf, FETCH, XHR } from './common.ts';
import { request } from './load.ts';
import { pickOne } from './pick-one.ts';
import { received, receivedForm, sendByFetch, sendByXHR, type Send } from './send.ts';

const BODY = FETCH + '#body-mixin';

function defineSending(api: 'xhr' | 'fetch', spec: string, send: Send): void {
  const options = about(spec, api);

  defineCase(`blob.${api}/sends-bytes-and-type`, options, async (t) => {
    const blob = blobOf([0, 13, 200, 255], 'a/b');
    const [whole, slice, relabelled, file, empty] = await Promise.all([
      received(t, send, blob),
      received(t, send, blob.slice(2, 3, 'c/d')),
      received(t, send, blob, 'c/d'),
      received(t, send, new File([MARKED_TEXT], 'a.png', { type: 'text/csv' })),
      received(t, send, new Blob([])),
    ]);
    t.equal(whole, ['a/b', [0, 13, 200, 255]]);
    t.equal(slice, ['c/d', [200]], 'a slice');
    t.equal(relabelled, ['c/d', [0, 13, 200, 255]], 'a header that is set');
    t.equal(file, ['text/csv', utf8(MARKED_TEXT)], 'a File');
    t.equal(empty[1], [], 'an empty Blob');
  });

  defineCase(`blob.${api}/sends-no-type-for-a-blob-without-one`, options, async (t) => {
    const [type = '', bytes] = await received(t, send, blobOf([1]));
    t.equal([type, bytes], ['', [1]]);
    t.equal((await received(t, send, new File(['{}'], 'a.json')))[0] ?? '', '', 'a File');
  });

  defineCase(`blob.${api}/sends-the-blob-again-after-a-redirect`, options, async (t) => {
    const url = await t.host.route({});
    const moved = await t.host.route({ status: 307, headers: { Location: url } });
    await send(moved, blobOf([0, 200], 'a/b; c=d'));
    const [{ headers, body }] = (await t.host.requests(url)) as [ReceivedRequest];
    t.equal(
      [headers['content-type'], headers['content-length'], body],
      ['a/b; c=d', '2', [0, 200]],
    );
  });

  defineCase(`blob.${api}/sends-a-large-blob`, options, async (t) => {
    const url = await t.host.route({});
    await send(url, sampleBlob(LARGE));
    const [sent] = await t.host.requests(url, { hash: true });
    t.equal(sent?.body, await t.host.hash(sampleContent(LARGE)));
  });

  defineCase(`blob.${api}/leaves-other-bodies-alone`, options, async (t) => {
    const bodies = ['é', sampleBytes(3).buffer];
    const [text, buffer] = await Promise.all(bodies.map((body) => received(t, send, body)));
    t.equal([text![1], buffer![1]], [utf8('é'), [0, 1, 2]]);
  });

  defineCase(
    `file.form-data/sends-each-kind-of-field-by-${api}`,
    about(spec, api, 'form-data'),
    async (t) => {
      const form = new FormData();
      const file = new File([sampleBytes(300)], 'own.bin', { type: 'a/b' });
      form.append('text', 'plain');
      form.append('file', file);
      form.append('renamed', file, 'other.bin');
      form.append('blob', new Blob([MARKED_TEXT]));
      t.equal(await receivedForm(t, send, form), [
        ['text', undefined, undefined, 'plain'],
        ['file', 'own.bin', 'a/b', sampleBinaryString(300)],
        ['renamed', 'other.bin', 'a/b', sampleBinaryString(300)],
        ['blob', 'blob', 'application/octet-stream', binaryString(utf8(MARKED_TEXT))],
      ]);
      t.equal(file.name, 'own.bin', 'the name of the File afterwards');
    },
  );
}

defineSending('xhr', XHR + '#the-send()-method', sendByXHR);
defineSending('fetch', BODY, sendByFetch);

defineCase(
  'file.form-data/sends-a-picked-file',
  about(XHR, 'xhr', 'form-data', 'uploads'),
  async (t) => {
    const form = new FormData();
    form.append('file', await pickOne(t, 'picked.txt', 'content'));
    t.equal(await receivedForm(t, sendByXHR, form), [
      ['file', 'picked.txt', 'text/plain', 'content'],
    ]);
  },
);

defineCase(
  'file.form-data/gives-its-entries-back',
  about(XHR + '#create-an-entry', 'form-entries'),
  async (t) => {
    const form = new FormData();
    form.append('dated', new File(['a'], 'a.txt', { lastModified: 5000 }));
    form.append('unnamed', new Blob(['b']), '');
    form.set('set', new File(['c'], 'c.txt'));
    const [dated, unnamed, set] = ['dated', 'unnamed', 'set'].map((name) => form.get(name) as File);
    t.equal([dated!.name, unnamed!.name, set!.name], ['a.txt', '', 'c.txt']);
    t.equal([dated instanceof File, dated!.lastModified], [true, 5000]);
    t.equal(await bytesIn(set!), [99]);
  },
);

/** The engine made this Blob, so it may not be of the class that a polyfill put in its place. */
async function expectWorkingBlob(t: CaseContext, blob: Blob): Promise<void> {
  t.equal([blob instanceof Blob, blob.size, blob.type], [true, MEDIUM, 'image/png']);
  t.equal(await viewOf(blob), sampleBytes(MEDIUM));
  t.equal(await bytesIn(new Blob(['a', blob.slice(1, 3)])), [97, 1, 2], 'as a part');
  t.equal(await blob.slice(97, 99).text(), 'ab');
}

function sampleRoute(t: CaseContext): Promise<string> {
  return t.host.route({ headers: { 'Content-Type': 'image/png' }, body: sampleContent(MEDIUM) });
}

defineCase(
  'blob.xhr/receives-a-working-blob',
  about(XHR + '#blob-response', 'xhr-response'),
  async (t) => {
    const xhr = await request(await sampleRoute(t), { responseType: 'blob' });
    await expectWorkingBlob(t, xhr.response);
  },
);

defineCase('blob.fetch/receives-a-working-blob', about(BODY, 'fetch'), async (t) => {
  const response = await fetch(await sampleRoute(t));
  await expectWorkingBlob(t, await response.blob());
});

defineCase(
  'blob.fetch/is-the-body-of-a-response-or-request',
  { ...about(BODY, 'fetch'), alsoInWorker: true },
  async (t) => {
    const body = sampleBlob(MEDIUM, 'image/png');
    const holders = [
      new Response(body),
      new Request('http://127.0.0.1/', { method: 'POST', body }),
    ];
    for (const holder of holders) {
      t.equal(holder.headers.get('Content-Type'), 'image/png');
      await expectWorkingBlob(t, await holder.blob());
    }
  },
);

defineCase(
  'blob.beacon/sends-the-bytes',
  about('https://w3c.github.io/beacon/', 'beacon', 'document'),
  async (t) => {
    const url = await t.host.route({});
    t.equal(navigator.sendBeacon(url, blobOf([0, 200], 'text/plain')), true);
    // Nothing tells a page that its beacon has arrived.
    let requests = await t.host.requests(url);
    while (!requests.length) requests = await t.host.requests(url);
    t.equal([requests[0]!.headers['content-type'], requests[0]!.body], ['text/plain', [0, 200]]);
  },
);

// The steps of the URL and Fetch standards for the `blob` scheme, and the lifetime of a URL.
import { defineCase } from '../kit/define.ts';
import { firstOf } from '../kit/events.ts';
import { bytesIn } from '../kit/read-back.ts';
import { endWithCase } from '../kit/workers.ts';
import {
  about,
  addElement,
  blobOf,
  FETCH,
  inPage,
  runOnce,
  scriptRoute,
  skipWithout,
  urlFor,
  withBytes,
  XHR,
  skipInProfile,
} from './common.ts';
import { load, request } from './load.ts';

const SCHEME_FETCH = FETCH + '#scheme-fetch';
const byFetch = about(SCHEME_FETCH, 'fetch');
const byXHR = about(SCHEME_FETCH, 'xhr');
const ENTRY = 'https://url.spec.whatwg.org/#concept-url-blob-entry';
const revoking = runOnce(withBytes('dfn-revokeObjectURL'));
const letters = (): Blob => new Blob(['abcdef'], { type: 'a/b' });

defineCase('url.object-urls/ends-in-a-uuid', withBytes('unicodeBlobURL'), (t) => {
  const url = urlFor(t, letters());
  t.ok(/[/:][\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(url), url + ' ends in a UUID');
});

defineCase(
  'url.object-urls/has-the-origin-of-the-page',
  about('https://url.spec.whatwg.org/#concept-url-origin', 'url-parser', 'rendering'),
  (t) => t.equal(new URL(urlFor(t, letters())).origin, location.origin),
);

defineCase('url.object-urls/takes-only-a-blob', runOnce(withBytes('dfn-createObjectURL')), (t) => {
  URL.revokeObjectURL(URL.createObjectURL(letters()));
  const others = [null, undefined, {}, { size: 1, type: '' }, new ArrayBuffer(1)];
  for (const other of others) {
    t.throws(() => URL.createObjectURL(other as Blob), 'TypeError', String(other));
  }
});

defineCase(
  'url.object-urls/ignores-only-a-fragment',
  runOnce(withBytes('blob-url-resolve')),
  async (t) => {
    const url = urlFor(t, letters());
    const texts = await Promise.all(['#a', '?a', '/a', 'a'].map((end) => load(url + end)));
    t.equal(texts, ['abcdef', null, null, null]);
  },
);

defineCase('url.object-urls/loads-what-parses-to-the-url', about(ENTRY), async (t) => {
  skipInProfile(t);
  const url = urlFor(t, letters());
  t.equal([await load(` ${url}\n`), await load(url.replace('blob', 'BLOB'))], ['abcdef', 'abcdef']);
});

defineCase('url.object-urls/revokes-no-longer-url', revoking, async (t) => {
  const url = urlFor(t, letters());
  for (const end of ['#a', '?a', 'a']) URL.revokeObjectURL(url + end);
  t.equal(await load(url), 'abcdef');
});

defineCase('url.object-urls/revokes-what-converts-to-the-url', revoking, async (t) => {
  const blob = letters();
  const url = urlFor(t, blob);
  t.equal(await load(url), 'abcdef');
  URL.revokeObjectURL({ toString: () => url } as string);
  t.equal(await load(url), null);
  t.equal((await bytesIn(blob)).length, 6, 'the bytes of the Blob afterwards');
});

defineCase('url.object-urls/gives-fetch-a-whole-response', byFetch, async (t) => {
  const url = urlFor(t, new Blob(['a'], { type: 'text/plain;charset=utf-8' }));
  const response = await fetch(url);
  t.equal([response.ok, response.statusText, response.url], [true, 'OK', url]);
  t.equal(response.headers.get('Content-Type'), 'text/plain;charset=utf-8');
});

defineCase('url.object-urls/gives-fetch-no-type-of-its-own', byFetch, async (t) => {
  const { headers } = await fetch(urlFor(t, new Blob([])));
  t.equal([headers.get('Content-Type') || '', headers.get('Content-Length')], ['', '0']);
});

defineCase('url.object-urls/checks-the-range-of-a-fetch', byFetch, async (t) => {
  if (t.engine === 'chromium70') t.skip('A bad range crashes the engine');
  const url = urlFor(t, letters());
  const answers = ['2-99', '6-', '3-1', '0-1,3-4'].map((range) =>
    fetch(url, { headers: { Range: 'bytes=' + range } }).then(
      ({ headers }) => ['Range', 'Length', 'Type'].map((name) => headers.get('Content-' + name)),
      (error: Error) => error.name,
    ),
  );
  t.equal(await Promise.all(answers), [
    ['bytes 2-5/6', '4', 'a/b'],
    'TypeError',
    'TypeError',
    'TypeError',
  ]);
});

defineCase('url.object-urls/heeds-the-signal-of-a-fetch', byFetch, async (t) => {
  skipWithout(t, 'AbortController', t.scope.AbortController);
  const controller = new AbortController();
  controller.abort();
  await t.rejects(fetch(urlFor(t, letters()), { signal: controller.signal }), 'AbortError');
});

defineCase('url.object-urls/answers-only-get', byXHR, async (t) => {
  const url = urlFor(t, letters());
  // Old WebKit reports the network error by throwing from `send`.
  const answers = ['GET', 'HEAD', 'POST', 'PUT', 'DELETE'].map((method) =>
    request(url, { method }).then(
      ({ status }) => status === 200,
      () => false,
    ),
  );
  t.equal(await Promise.all(answers), [true, false, false, false, false]);
});

defineCase(
  'url.object-urls/gives-xhr-a-blob',
  about(XHR + '#blob-response', 'xhr-response'),
  async (t) => {
    const xhr = await request(urlFor(t, blobOf([0, 200], 'a/b')), { responseType: 'blob' });
    t.equal([xhr.response.type, await bytesIn(xhr.response)], ['a/b', [0, 200]]);
  },
);

defineCase('url.object-urls/gives-a-synchronous-xhr-the-text', byXHR, (t) => {
  if (t.engine === 'qtwebkit') t.skip('The engine answers with bytes that differ from run to run');
  const xhr = new XMLHttpRequest();
  xhr.open('GET', urlFor(t, letters()), false);
  xhr.send();
  t.equal([xhr.status, xhr.responseText], [200, 'abcdef']);
});

defineCase('url.object-urls/stays-with-a-request-once-parsed', about(ENTRY, 'fetch'), async (t) => {
  const url = urlFor(t, letters());
  const parsed = new Request(url);
  URL.revokeObjectURL(url);
  t.equal(await (await fetch(parsed)).text(), 'abcdef');
});

defineCase('url.object-urls/stays-with-an-xhr-once-opened', about(ENTRY, 'xhr'), async (t) => {
  const url = urlFor(t, letters());
  const xhr = new XMLHttpRequest();
  xhr.open('GET', url);
  URL.revokeObjectURL(url);
  await new Promise((resolve) => {
    xhr.onreadystatechange = () => xhr.readyState === 4 && resolve(null);
    xhr.send();
  });
  t.equal([xhr.status, xhr.responseText], [200, 'abcdef']);
});

defineCase('url.object-urls/finishes-an-xhr-that-has-started', about(ENTRY, 'xhr'), async (t) => {
  const url = urlFor(t, letters());
  const started = load(url);
  URL.revokeObjectURL(url);
  t.equal(await started, 'abcdef');
});

defineCase('url.object-urls/loads-in-a-worker', inPage('url-model', 'start-workers'), async (t) => {
  skipInProfile(t);
  const url = urlFor(t, letters());
  const script = await scriptRoute(
    t,
    `var xhr = new XMLHttpRequest();
    xhr.onreadystatechange = function () { if (xhr.readyState === 4) postMessage(xhr.responseText); };
    xhr.open("GET", "${url}");
    xhr.send();`,
  );
  const worker = new Worker(script);
  endWithCase(t, worker);
  t.equal(
    (await new Promise<MessageEvent>((resolve) => (worker.onmessage = resolve))).data,
    'abcdef',
  );
});

defineCase('url.object-urls/ends-with-its-document', inPage('lifeTime', 'rendering'), async (t) => {
  skipInProfile(t);
  const src = await t.host.route({ headers: { 'Content-Type': 'text/html' }, body: '<body>' });
  const frame = addElement(t, 'iframe', { src });
  await firstOf(frame, 'load');
  const inner = frame.contentWindow as Window & typeof globalThis;
  const make = (): string => (inner.URL || inner.webkitURL).createObjectURL(letters());
  // WebKit goes on answering from its cache for a URL that it has loaded.
  const [loaded, url, kept] = [make(), make(), urlFor(t, letters())];
  t.equal(await load(loaded), 'abcdef', "the frame's URL at first");
  frame.src = src + 'next';
  await firstOf(frame, 'load');
  t.equal([await load(url), await load(kept)], [null, 'abcdef']);
});

import { defineCase } from '../kit/define.ts';
import { AWKWARD_TEXT, LARGE, sampleBlob, sampleBytes, largeText } from '../kit/samples.ts';
import { fileAPI, inPage, runOnce, urlFor, withBytes } from './common.ts';
import { load, request } from './load.ts';
import { pickOne } from './pick-one.ts';

const SECTION = 'blob-url-resolve';
const options = runOnce(fileAPI(SECTION));
const byXHR = runOnce(withBytes(SECTION, 'xhr'));
const byFetch = runOnce(withBytes(SECTION, 'fetch'));

const textBlob = (text: string): Blob => new Blob([text], { type: 'text/plain;charset=utf-8' });

defineCase('url.object-urls/loads-any-text-again-and-again', options, async (t) => {
  const url = urlFor(t, textBlob(AWKWARD_TEXT));
  t.equal([await load(url), await load(url)], [AWKWARD_TEXT, AWKWARD_TEXT]);
  t.equal(await load(urlFor(t, textBlob(''))), '', 'an empty Blob');
  t.equal(await load(urlFor(t, textBlob('abcd').slice(1, 3))), 'bc', 'a slice');
  t.equal(await load(urlFor(t, new File(['file'], 'a.txt'))), 'file', 'a File');
});

defineCase('url.object-urls/loads-a-large-blob', options, async (t) => {
  const text = largeText();
  t.equal(await load(urlFor(t, textBlob(text))), text);
});

defineCase('url.object-urls/loads-a-picked-file', inPage(SECTION, 'uploads'), async (t) => {
  t.equal(await load(urlFor(t, await pickOne(t, 'a.txt', 'picked'))), 'picked');
});

defineCase('url.object-urls/keeps-many-alive', { ...options, timeout: 60_000 }, async (t) => {
  const [first, second] = [urlFor(t, textBlob('a')), urlFor(t, textBlob('b'))];
  const filler = textBlob('c');
  // Past the usual sizes of a cache. Each URL costs Chromium a round trip, so profiles make fewer.
  for (let count = t.profile ? 110 : 1025; count > 0; count--) urlFor(t, filler);
  t.equal([await load(first), await load(second)], ['a', 'b']);
});

defineCase('url.object-urls/revokes-only-the-one', options, async (t) => {
  const blob = textBlob('a');
  const [revoked, kept] = [urlFor(t, blob), urlFor(t, blob)];
  URL.revokeObjectURL(revoked);
  t.equal([await load(revoked), await load(kept)], [null, 'a']);
  t.equal(await load(urlFor(t, blob)), 'a', 'a new URL of the same Blob');
});

defineCase('url.object-urls/revokes-anything-quietly', options, (t) => {
  const url = urlFor(t, textBlob('a'));
  for (const text of [url, url, 'blob:unknown', 'no URL', '']) {
    t.equal(URL.revokeObjectURL(text), undefined);
  }
});

defineCase('url.object-urls/names-the-origin', fileAPI('unicodeBlobURL', 'document'), (t) => {
  const start = `blob:${location.protocol}//${location.host}/`;
  // Old WebKit escapes the colons of the origin.
  t.equal(unescape(urlFor(t, textBlob('a'))).slice(0, start.length), start);
});

defineCase('url.object-urls/leaves-the-url-class-alone', fileAPI('url', 'url-parser'), (t) => {
  t.equal(new URL('../c?d', 'http://a.test/a/b/').href, 'http://a.test/a/c?d');
  const { createObjectURL, revokeObjectURL } = URL;
  const url = createObjectURL(textBlob('a'));
  revokeObjectURL(url);
  t.equal(new URL(url).protocol, 'blob:');
});

defineCase(
  'url.object-urls/gives-xhr-type-and-bytes',
  runOnce(withBytes(SECTION, 'xhr-response')),
  async (t) => {
    const xhr = await request(urlFor(t, sampleBlob(300, 'a/b')), { responseType: 'arraybuffer' });
    t.equal([xhr.status, xhr.getResponseHeader('Content-Type')], [200, 'a/b']);
    t.equal(new Uint8Array(xhr.response), sampleBytes(300));
  },
);

defineCase('url.object-urls/gives-xhr-a-range', byXHR, async (t) => {
  const xhr = await request(urlFor(t, textBlob('abcdef')), { headers: { Range: 'bytes=1-3' } });
  t.equal([xhr.status, xhr.responseText], [206, 'bcd']);
});

defineCase('url.object-urls/gives-fetch-type-and-bytes', byFetch, async (t) => {
  const response = await fetch(urlFor(t, sampleBlob(LARGE, 'a/b')));
  const { status, headers } = response;
  t.equal(
    [status, headers.get('Content-Type'), headers.get('Content-Length')],
    [200, 'a/b', `${LARGE}`],
  );
  const buffer = await response.arrayBuffer();
  t.equal(new Uint8Array(buffer), sampleBytes(LARGE));
});

defineCase('url.object-urls/gives-fetch-a-range', byFetch, async (t) => {
  const url = urlFor(t, textBlob('abcdef'));
  const fetchRange = async (range: string): Promise<unknown> => {
    const response = await fetch(url, { headers: { Range: 'bytes=' + range } });
    return [response.status, await response.text(), response.headers.get('Content-Range')];
  };
  t.equal(await fetchRange('0-0'), [206, 'a', 'bytes 0-0/6']);
  t.equal(await fetchRange('4-'), [206, 'ef', 'bytes 4-5/6']);
  t.equal(await fetchRange('-3'), [206, 'def', 'bytes 3-5/6']);
});

defineCase('url.object-urls/refuses-fetch-once-revoked-or-to-post', byFetch, async (t) => {
  const url = urlFor(t, textBlob('a'));
  t.equal(await (await fetch(url)).text(), 'a');
  t.equal(await (await fetch(url)).text(), 'a', 'a second time');
  await t.rejects(fetch(url, { method: 'POST' }), 'TypeError', 'a POST');
  URL.revokeObjectURL(url);
  await t.rejects(fetch(url), 'TypeError', 'after the revoke');
});

defineCase('url.object-urls/is-the-url-of-a-request', byFetch, async (t) => {
  const response = await fetch(new Request(urlFor(t, textBlob('a'))));
  t.equal(await response.text(), 'a');
});

defineCase('url.object-urls/finishes-a-fetch-that-has-started', byFetch, async (t) => {
  const url = urlFor(t, textBlob('a'));
  const started = fetch(url);
  URL.revokeObjectURL(url);
  t.equal(await (await started).text(), 'a');
});

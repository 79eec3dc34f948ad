import type { getFromObjectURL } from 'blobwright';
import { defineCase } from '../kit/define.ts';
import { bytesIn } from '../kit/read-back.ts';
import type { CaseContext, CaseOptions } from '../kit/types.ts';
import { fileAPI, inPage, runOnce, urlFor } from './common.ts';
import { load } from './load.ts';

type Registry = Record<'getFromObjectURL' | 'getBlobFromObjectURL', typeof getFromObjectURL>;

const registry = (): Registry => URL as typeof URL & Registry;
const ours: CaseOptions = { needs: ['typed-arrays'], alsoInWorker: true };

defineCase('url.object-urls/makes-a-new-url-each-time', fileAPI('dfn-createObjectURL'), (t) => {
  const blob = new Blob(['a']);
  const urls = [URL.createObjectURL(blob), URL.createObjectURL(blob)];
  urls.forEach((url) => URL.revokeObjectURL(url));
  t.equal([urls[0]!.slice(0, 5), urls[0] === urls[1]], ['blob:', false]);
  t.throws(() => URL.createObjectURL('text' as never), 'TypeError');
});

defineCase('url.object-urls/loads', fileAPI('blob-url-resolve'), async (t) => {
  const url = urlFor(t, new Blob(['content']));
  t.equal(await load(url), 'content');
});

// In a worker of Chromium 70 a revoke races the next load, so the cases that revoke stay out of workers.
const notInWorker = runOnce(fileAPI('dfn-revokeObjectURL'));

async function loadableURL(t: CaseContext): Promise<string> {
  const url = urlFor(t, new Blob(['a']));
  t.equal(await load(url), 'a', 'the URL loads at first');
  return url;
}

defineCase('url.object-urls/stops-loading-once-revoked', notInWorker, async (t) => {
  const url = await loadableURL(t);
  URL.revokeObjectURL(url);
  t.equal(await load(url), null);
});

defineCase('url.registry/gives-the-very-blob', ours, (t) => {
  const blob = new Blob(['a']);
  const url = URL.createObjectURL(blob);
  t.ok(registry().getBlobFromObjectURL(url) === blob, 'getBlobFromObjectURL gives it');
  t.ok(registry().getFromObjectURL(url) === blob, 'getFromObjectURL gives it');
  URL.revokeObjectURL(url);
  t.equal(registry().getFromObjectURL(url), undefined, 'after the revoke');
});

defineCase('url.registry/finds-a-slice-of-text-and-a-view', ours, async (t) => {
  const slice = new Blob(['ab', new Uint8Array([1, 2, 3]).subarray(1)]).slice(1, 3);
  const url = urlFor(t, slice);
  t.equal(await bytesIn(registry().getBlobFromObjectURL(url) as Blob), [98, 2]);
});

defineCase('url.registry/looks-past-a-fragment', ours, (t) => {
  const blob = new Blob(['a']);
  const url = urlFor(t, blob);
  t.ok(registry().getFromObjectURL(url + '#page=2') === blob, 'it finds the Blob');
});

/** Ways to write a URL that the parser may or may not take for the same. */
const SPELLINGS: ((url: string) => string)[] = [
  (url) => url + '#',
  (url) => url + '#x?y',
  (url) => url + '?x',
  (url) => url + '/',
  (url) => ' ' + url + '\n',
  (url) => url.replace('blob', 'BLOB'),
  (url) => url.replace(/[^/:]*$/, (id) => id.toUpperCase()),
];

defineCase('url.registry/hits-where-the-engine-does', notInWorker, async (t) => {
  const disagreements: string[] = [];
  const compare = async (url: string, what: string): Promise<void> => {
    const hit = !!registry().getFromObjectURL(url);
    // Whether the engine undoes these two spellings is for `loads-what-parses-to-the-url` to say.
    const parsed = url.trim().replace('BLOB', 'blob');
    if (hit !== !!(await load(parsed))) disagreements.push(`${hit ? 'hit' : 'miss'} ${what}`);
  };
  for (const spell of SPELLINGS) {
    const url = await loadableURL(t);
    const example = JSON.stringify(spell('blob:id'));
    await compare(spell(url), 'for ' + example);
    URL.revokeObjectURL(spell(url));
    await compare(url, 'after revoking ' + example);
  }
  t.equal(disagreements, []);
});

defineCase('url.registry/knows-no-other-url', ours, (t) => {
  const urls = ['blob:http://example.test/1', 'blob:', '', 'constructor', '__proto__', null];
  t.equal(
    urls.filter((url) => registry().getFromObjectURL(url!) !== undefined),
    [],
  );
});

defineCase('url.registry/tells-a-media-source-from-a-blob', inPage('url', 'media-source'), (t) => {
  const source = new MediaSource();
  const url = urlFor(t, source);
  t.ok(registry().getFromObjectURL(url) === source, 'getFromObjectURL gives it');
  t.equal(registry().getBlobFromObjectURL(url), undefined);
});

defineCase(
  'getBlobFromObjectURL/shares-the-registry',
  { ...ours, needs: ['blobwright', 'typed-arrays'] },
  (t) => {
    const file = new File(['a'], 'a.txt');
    const url = urlFor(t, file);
    t.ok(t.blobwright.getBlobFromObjectURL(url) === file, 'it gives the File');
  },
);

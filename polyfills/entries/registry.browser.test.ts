import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listObjectURLs } from '../../adapters/object-url/list-object-urls.ts';
import { registryOf } from '../../adapters/object-url/registry.ts';
import './registry.ts';

const insert = (text) => (url, at) =>
  url.slice(0, at % url.length) + text + url.slice(at % url.length);
const edit = fc.tuple(
  fc.constantFrom(
    ...['#', '#x', '?', '?x', '/', ' ', '\t', '\u0001', '%20'].map((end) => (url) => url + end),
    ...[' ', '\n', '\u001f'].map((start) => (url) => start + url),
    ...['\t', '\r\n', '#', ' '].map(insert),
    (url) => url.replace('blob', 'bLOb'),
    (url) => url.replace('http', 'HTTP'),
    (url) => url.toUpperCase(),
  ),
  fc.nat(80),
);
const spelling = fc
  .array(edit, { maxLength: 3 })
  .map((edits) => (url) => edits.reduce((spelt, [change, at]) => change(spelt, at), url));

// A URL that no longer parses as blob: is relative, and must not reach the server.
const resolves = async (url, realm = window) =>
  URL.parse(url)?.protocol === 'blob:' &&
  realm.fetch(url).then(
    () => true,
    () => false,
  );

test('hits exactly where the engine resolves, after any revoke', async () => {
  await fc.assert(
    fc.asyncProperty(fc.option(spelling, { freq: 2 }), spelling, async (revoked, asked) => {
      const blob = new Blob(['a']);
      const url = URL.createObjectURL(blob);
      if (revoked) URL.revokeObjectURL(revoked(url));
      for (const one of [url, asked(url)]) {
        const label = JSON.stringify({ revoked: revoked?.(url), asked: one });
        expect(URL.getFromObjectURL(one) === blob, label).toBe(await resolves(one));
      }
      URL.revokeObjectURL(url);
    }),
    { seed: 1, numRuns: 300 },
  );
});

/** A frame that loads its own copy of the registry. */
function addFrame(parent) {
  const frame = parent.document.createElement('iframe');
  frame.srcdoc = `<script type="module" src="${import.meta.url.replace(/\.browser.*/, '.ts')}"></script>`;
  onTestFinished(() => frame.remove());
  return new Promise((resolve) => {
    frame.onload = () => resolve(frame.contentWindow);
    parent.document.body.append(frame);
  });
}

test('does so in every frame, whichever made the URL and whichever revoked it', async () => {
  const child = await addFrame(window);
  const realms = [window, child, await addFrame(child), await addFrame(window)];
  const realm = fc.nat(realms.length - 1);
  const revoke = fc.option(fc.tuple(realm, spelling), { freq: 3 });
  await fc.assert(
    fc.asyncProperty(realm, revoke, realm, spelling, async (maker, revoked, asker, asked) => {
      const blob = new realms[maker].Blob(['a']);
      const url = realms[maker].URL.createObjectURL(blob);
      if (revoked) {
        const [revoker, spell] = revoked;
        realms[revoker].URL.revokeObjectURL(spell(url));
        // A frame's revoke reaches the loader before its own next load, not before another's.
        await resolves(url, realms[revoker]);
      }
      for (const one of [url, asked(url)]) {
        const hit = realms[asker].URL.getFromObjectURL(one) === blob;
        expect(hit, JSON.stringify(one)).toBe(await resolves(one, realms[asker]));
      }
      URL.revokeObjectURL(url);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('holds nothing after a revoke', () => {
  const before = listObjectURLs().length;
  URL.revokeObjectURL(URL.createObjectURL(new Blob([])));
  expect(listObjectURLs()).toHaveLength(before);
});

test('works beneath a spy', () => {
  const spy = vi.spyOn(URL, 'createObjectURL');
  const blob = new Blob([]);
  expect(URL.getBlobFromObjectURL(URL.createObjectURL(blob))).toBe(blob);
  expect(spy).toHaveBeenCalledOnce();
  spy.mockRestore();
});

test('is shared by a second copy, which wraps nothing again', async () => {
  const wrapper = URL.createObjectURL;
  await import('./registry.ts?copy');
  const copy = await import('../../adapters/object-url/registry.ts?copy');
  expect(copy.registryOf).not.toBe(registryOf);
  expect([URL.createObjectURL === wrapper, copy.registryOf() === registryOf()]).toEqual([
    true,
    true,
  ]);
});

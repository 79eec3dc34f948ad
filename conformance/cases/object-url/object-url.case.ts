import { defineCase } from '../kit/define.ts';
import { endWithCase } from '../kit/workers.ts';
import { anywhere, inPageWith } from '../read/common.ts';

defineCase('objectURL/is-listed-until-revoked', anywhere, async (t) => {
  const { isBlobURL, listObjectURLs, objectURL, readText, resolveBlob } = t.blobwright;
  const { url, revoke } = objectURL('é', { type: 'text/plain' });
  const listed = (): unknown[] =>
    listObjectURLs()
      .filter((live) => live.url === url)
      .map(({ size, type }) => [size, type]);
  t.equal([isBlobURL(url), listed()], [true, [[2, 'text/plain']]]);
  t.equal(await readText(await resolveBlob(url)), 'é');
  revoke();
  t.equal(listed(), []);
});

// In a worker of Chromium 70 a revoke races the next load.
defineCase('resolveBlob/names-a-revoked-url', { ...anywhere, alsoInWorker: false }, async (t) => {
  const { objectURL, resolveBlob } = t.blobwright;
  const { url, revoke } = objectURL('a', { type: 'text/plain' });
  revoke();
  const { message } = await t.rejects(resolveBlob(url), 'NotReadableError');
  t.ok(/revoked/.test(message), 'the error says that it was revoked');
});

defineCase('resolveBlob/fetches-the-url-of-a-worker', inPageWith('start-workers'), async (t) => {
  const { getFromObjectURL, objectURL, readText, resolveBlob } = t.blobwright;
  const script = objectURL(
    'try { postMessage((self.URL || webkitURL).createObjectURL(new Blob(["a"], { type: "a/b" }))) }' +
      'catch (error) { postMessage("") }',
    { type: 'text/javascript' },
  );
  t.cleanUp(script.revoke);
  const worker = new Worker(script.url);
  endWithCase(t, worker);
  const url = await new Promise<string>((resolve, reject) => {
    worker.onmessage = (event) => resolve(event.data);
    worker.onerror = () => reject(new Error('The worker did not start'));
  });
  t.ok(url, 'the worker makes an object URL');
  t.equal(getFromObjectURL(url), undefined);
  const blob = await resolveBlob(url);
  t.equal([blob.type, await readText(blob)], ['a/b', 'a']);
});

defineCase('resolveBlob/names-a-media-source', inPageWith('media-source'), async (t) => {
  const { url, revoke } = t.blobwright.objectURL(new MediaSource());
  t.cleanUp(revoke);
  const { message } = await t.rejects(t.blobwright.resolveBlob(url), 'NotSupportedError');
  t.ok(/MediaSource/.test(message), 'the error says why');
});

defineCase('isSameOrigin/knows-relative-and-blob-urls', anywhere, (t) => {
  const { isSameOrigin, objectURL } = t.blobwright;
  const { url, revoke } = objectURL(new Blob(['a']));
  t.cleanUp(revoke);
  t.ok(isSameOrigin(url), 'our object URL is of our origin');

  const base = /^http/.test(t.scope.location?.href) ? undefined : 'http://127.0.0.1:1/';
  const origin = /^\w+:\/\/[^/]+/.exec(base || location.href)![0];
  const same = ['', 'a/b?c', '/a', origin + '/a', `blob:${origin}/1`];
  const other = ['//a.test/', '/\\a.test', origin + '@a.test', 'blob:http://a.test/1', 'data:,'];
  t.equal(
    same.concat(other).filter((it) => isSameOrigin(it, base)),
    same,
  );
});

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../dev/scratch-folder.ts';
import { listTests } from './checkout.ts';
import { createSite } from './site.ts';

function checkoutOf(files) {
  const folder = scratchFolder();
  for (const [path, text] of Object.entries({ 'resources/testharness.js': '', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

test.each([
  ['a-manual.html', '', /manual/],
  ['a-crash.html', '', /crash/],
  ['crashtests/a.any.js', '', /crash/],
  ['cross-partition.https.html', '', /security/],
  ['a.sub.html', '', /host names/],
  ['a.html', '<link rel="mismatch" href="a-ref.html">', /screenshots/],
  ['idlharness.any.js', '', /no interfaces folder/],
  ['a.any.js', '// META: global=sharedworker', /neither a window nor a dedicated worker/],
])('leaves out %s, and says why', (name, text, reason) => {
  const [{ leftOut }] = listTests(checkoutOf({ [`FileAPI/${name}`]: text }));
  expect(leftOut).toMatch(reason);
});

test('finds the globals and helpers of each test, and takes no helper for a test', () => {
  const checkout = checkoutOf({
    'FileAPI/x/a.any.js': '// META: script=../support/h.js',
    'FileAPI/b.window.js': '// META: script=/common/gc.js',
    'FileAPI/c.worker.js': `importScripts("/resources/testharness.js", 'one.js');`,
    'FileAPI/support/page.html': '',
    'FileAPI/d-ref.html': '',
  });
  expect(listTests(checkout)).toMatchObject([
    { helpers: ['common/gc.js'], inWindow: true, inWorker: false },
    { helpers: ['FileAPI/one.js'], inWindow: false, inWorker: true },
    { helpers: ['FileAPI/support/h.js'], inWindow: true, inWorker: true },
  ]);
});

test.each([
  ['FileAPI/a.js', 200],
  ['interfaces/dom.idl', 200],
  ['FileAPI/../../a.js', 404],
  ['FileAPI/..\\a.js', 404],
  ['.git/config', 404],
  ['constructor', 404],
])('the site answers %s with %i', async (path, status) => {
  const read = (name) => ({ name, source: '' });
  const parts = { root: 'http://a.test/', setup: [], has: () => true, read };
  const response = { setHeader() {}, end() {} };
  await createSite({ path: 'FileAPI/a.html' }, parts).answer(path, {}, response);
  expect(response.statusCode).toBe(status);
});

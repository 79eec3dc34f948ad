import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { blobsEqual } from './blobs-equal.ts';
import { captureDownloads } from './capture/capture-downloads.ts';
import { readForm } from './bridges/multipart.ts';
import { bridgeStructuredClone } from './bridges/structured-clone.ts';
import { bodyForNode } from './bridges/to-node.ts';

// What needs Jest or Vitest around it is tested in dev/apps/test-runners.

test('structuredClone agrees with that of Node on all but Blobs', () => {
  const scope = Object.create(globalThis, {
    structuredClone: { value: structuredClone, writable: true },
  });
  bridgeStructuredClone(scope);
  const anything = fc.anything({
    key: fc.oneof(fc.string(), fc.constantFrom('__proto__', 'length', '0')),
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      expect(scope.structuredClone(value)).toStrictEqual(structuredClone(value));
    }),
    { seed: 1, numRuns: 300 },
  );
});

const text = fc.string({
  unit: fc.constantFrom('a', 'é', '😀', '"', '\r', '\n', '-', ';', '; filename=', '\u2028'),
});
const file = fc
  .tuple(fc.uint8Array(), text, fc.constantFrom('', 'a/b'))
  .map(([bytes, name, type]) => new File([bytes], `f${name}`, { type }));
const form = fc.array(fc.tuple(text, fc.oneof(text, file))).map((entries) => {
  const filled = new FormData();
  for (const [name, value] of entries) filled.append(name, value);
  return filled;
});

const read = (response) => readForm(globalThis, response, response.formData);

async function bytesSent(body) {
  const response = new Response(body);
  const boundary = response.headers.get('Content-Type').split('boundary=')[1];
  const bytes = Buffer.from(await response.arrayBuffer());
  return bytes.toString('latin1').replaceAll(boundary, 'boundary').trimEnd();
}

test('FormData is encoded as Node encodes it, and loses nothing when it is read back', async () => {
  await fc.assert(
    fc.asyncProperty(form, async (sent) => {
      const byNode = await bytesSent(sent);
      expect(await bytesSent(bodyForNode(globalThis, sent))).toBe(byNode);
      expect(await bytesSent(await read(new Response(sent)))).toBe(byNode);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.for([
  ['--b\r\nContent-Disposition: form-data; name="a"\r\n\r\ncut sho', /does not end/],
  ['--b\r\nContent-Type: a/b\r\n\r\nx\r\n--b--', /has no name/],
  ['', /does not end/],
])('the form %j is refused', async ([body, message]) => {
  const headers = { 'Content-Type': 'multipart/form-data; boundary=b' };
  await expect(read(new Response(body, { headers }))).rejects.toThrow(message);
});

test('a form in the encoding of URLs is read too', async () => {
  expect([...(await read(new Response(new URLSearchParams('a=é'))))]).toEqual([['a', 'é']]);
});

test('a window of `new JSDOM()` can be the scope of a capture', async () => {
  const { window } = new JSDOM('<a download="a.txt">', { runScripts: 'outside-only' });
  using downloads = captureDownloads({ scope: window });
  window.eval(`
    const link = document.querySelector('a');
    link.href = URL.createObjectURL(new Blob(['hello']));
    link.click();`);
  const file = await downloads.next();
  expect([file instanceof window.File, file.name, await file.text()]).toEqual([
    true,
    'a.txt',
    'hello',
  ]);
});

test("blobsEqual finds any changed byte, between Node's Blobs and jsdom's", () => {
  const { Blob: DOMBlob } = new JSDOM().window;
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1 }), fc.nat(), (bytes, position) => {
      const cut = position % bytes.length;
      const inParts = new Blob([bytes.subarray(0, cut), new Blob([bytes.subarray(cut)])]);
      const changed = bytes.map((byte, index) => (index === cut ? byte ^ 0x80 : byte));
      expect(blobsEqual(inParts, new DOMBlob([bytes]))).toBe(true);
      expect(blobsEqual(inParts, new DOMBlob([changed]))).toBe(false);
    }),
    { seed: 1, numRuns: 10 },
  );
});

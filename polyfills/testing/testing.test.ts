import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { captureDownloads } from './capture/capture-downloads.ts';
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

test('FormData is encoded to the bytes that Node itself would send', async () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '"', '\r', '\n', '-', '%') });
  const type = fc.constantFrom('', 'a/b');
  const file = fc
    .tuple(fc.uint8Array(), text, type)
    .map(([bytes, name, type]) => new File([bytes], `f${name}`, { type }));

  async function sent(body) {
    const response = new Response(body);
    const boundary = response.headers.get('Content-Type').split('boundary=')[1];
    const bytes = Buffer.from(await response.arrayBuffer());
    return bytes.toString('latin1').replaceAll(boundary, 'boundary').trimEnd();
  }
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(text, fc.oneof(text, file))), async (entries) => {
      const form = new FormData();
      for (const [name, value] of entries) form.append(name, value);
      expect(await sent(bodyForNode(globalThis, form))).toBe(await sent(form));
    }),
    { seed: 1, numRuns: 100 },
  );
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

import assert from 'node:assert/strict';
import { blobsEqual, captureDownloads } from 'blobwright/testing';

Deno.test("blobsEqual reads Deno's Blobs", () => {
  const file = (last: string) => new File([new Uint8Array(5e6), last], 'a.bin');
  assert.equal(blobsEqual(file('a'), file('a')), true);
  assert.equal(blobsEqual(file('a'), file('b')), false);
});

Deno.test('structuredClone keeps a File', async () => {
  const { file } = structuredClone({ file: new File(['hi'], 'a.txt') });
  assert.deepEqual([file.name, await file.text()], ['a.txt', 'hi']);
});

Deno.test('a capture says that it needs a DOM', () => {
  assert.throws(() => captureDownloads(), /there is no document/);
});

import { defineCase } from '../kit/define.ts';
import { bytesIn } from '../kit/read-back.ts';
import { repeat } from '../kit/samples.ts';
import { anywhere, anywhereWith, inPageWith } from '../read/common.ts';
import { blobOf, skipWithoutJPEG } from '../standard/common.ts';

defineCase('base64ToBlob/forgives-the-same', anywhere, async (t) => {
  const { base64ToBlob } = t.blobwright;
  for (const text of ['+/8=', '+/8', ' +/\r\n8 = ', '-_8']) {
    t.equal(await bytesIn(base64ToBlob(text)), [251, 255], text);
  }
  t.equal([base64ToBlob('').size, base64ToBlob('QQ', 'a/b').type], [0, 'a/b']);
  for (const text of ['Q', 'QQ=', 'QUJD=', 'QUJD====', 'QQ=Q', '====', 'QQ\vQ', 'QéQQ', 'Q*QQ']) {
    t.throws(() => base64ToBlob(text), 'TypeError', text);
  }
});

defineCase('blobToBase64/goes-there-and-back', anywhere, async (t) => {
  const { base64ToBlob, blobToBase64 } = t.blobwright;
  t.equal([await blobToBase64(blobOf([])), await blobToBase64(blobOf([251, 255]))], ['', '+/8=']);
  const long = repeat('AP+A', 50_000) + 'QQ==';
  t.ok((await blobToBase64(base64ToBlob(long))) === long, '150 kB come back the same');
});

defineCase('dataURLToBlob/parses-as-fetch-does', anywhere, async (t) => {
  const { dataURLToBlob } = t.blobwright;
  const read = async (url: string): Promise<unknown> => {
    const blob = dataURLToBlob(url);
    return [blob.type, await bytesIn(blob)];
  };
  t.equal(await read('data:,é%FF%u#x'), ['text/plain;charset=us-ascii', [195, 169, 255, 37, 117]]);
  t.equal(await read(' DATA:A/b; c="d";e=f g; base64,Q%20Q\n'), ['a/b;c=d;e="f g"', [65]]);
  t.throws(() => dataURLToBlob('data:a/b'), 'TypeError');
  t.throws(() => dataURLToBlob('data:;base64,-_8'), 'TypeError');
});

defineCase('canvasToBlob/gives-the-type-or-an-error', inPageWith('rendering'), async (t) => {
  skipWithoutJPEG(t);
  const { canvasToBlob, sniffType } = t.blobwright;
  const canvas = document.createElement('canvas');
  canvas.getContext('2d')!.fillRect(0, 0, 9, 9);
  t.equal(await sniffType(await canvasToBlob(canvas)), 'image/png');
  t.equal(await sniffType(await canvasToBlob(canvas, 'image/jpeg', 0.5)), 'image/jpeg');
  await t.rejects(canvasToBlob(canvas, 'image/x-none'), 'NotSupportedError');
  canvas.width = 0;
  await t.rejects(canvasToBlob(canvas), 'EncodingError');
});

defineCase(
  'canvasToBlob/takes-an-offscreen-canvas',
  anywhereWith('offscreen-canvas'),
  async (t) => {
    const canvas = new OffscreenCanvas(2, 2);
    canvas.getContext('2d')!.fillRect(0, 0, 1, 1);
    t.equal(await t.blobwright.sniffType(await t.blobwright.canvasToBlob(canvas)), 'image/png');
  },
);

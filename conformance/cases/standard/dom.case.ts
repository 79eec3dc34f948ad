import { defineCase } from '../kit/define.ts';
import { bytesIn, readAs } from '../kit/read-back.ts';
import type { CaseOptions } from '../kit/types.ts';
import { about, HTML, skipWithoutJPEG } from './common.ts';

const click: CaseOptions = { spec: HTML + 'interaction.html#dom-click', needs: ['document'] };
const toBlob: CaseOptions = {
  spec: HTML + 'canvas.html#dom-canvas-toblob',
  needs: ['document', 'typed-arrays', 'rendering'],
};

function encodeCanvas(size: number, type?: string): Promise<Blob | null> {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = size;
  canvas.getContext('2d')!.fillRect(0, 0, 1, 1);
  return new Promise((resolve) => canvas.toBlob(resolve, type));
}

defineCase('element.click/reaches-a-detached-anchor', click, (t) => {
  const anchor = document.createElement('a');
  const seen: unknown[] = [];
  anchor.addEventListener('click', (event) => seen.push(event.bubbles, event.cancelable), false);
  anchor.click();
  t.equal(seen, [true, true]);
});

defineCase('element.click/bubbles-from-any-element', click, (t) => {
  const outer = document.body.appendChild(document.createElement('div'));
  t.cleanUp(() => document.body.removeChild(outer));
  let clicks = 0;
  outer.addEventListener('click', () => clicks++, false);
  outer.appendChild(document.createElement('span')).click();
  t.equal(clicks, 1);
});

defineCase('canvas.to-blob/gives-a-png', toBlob, async (t) => {
  const blob = (await encodeCanvas(2))!;
  t.equal([blob.type, (await bytesIn(blob)).slice(0, 4)], ['image/png', [0x89, 0x50, 0x4e, 0x47]]);
});

defineCase('canvas.to-blob/gives-a-jpeg', toBlob, async (t) => {
  skipWithoutJPEG(t);
  const blob = (await encodeCanvas(2, 'image/jpeg'))!;
  t.equal([blob.type, (await bytesIn(blob)).slice(0, 2)], ['image/jpeg', [0xff, 0xd8]]);
});

defineCase('canvas.to-blob/gives-null-for-no-pixels', toBlob, async (t) => {
  t.equal(await encodeCanvas(0), null);
});

/** A canvas of opaque pixels that compress badly. */
function noisyCanvas(size: number): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = size;
  const context = canvas.getContext('2d')!;
  const image = context.createImageData(size, size);
  for (let index = 0, noise = 1; index < image.data.length; index++) {
    noise = (noise * 16807) % 0x7fffffff;
    image.data[index] = index % 4 === 3 ? 255 : noise % 256;
  }
  context.putImageData(image, 0, 0);
  return canvas;
}

defineCase('canvas.to-blob/gives-the-picture-of-that-moment', toBlob, async (t) => {
  const canvas = noisyCanvas(240);
  const picture = canvas.toDataURL();
  let returned = false;
  const encoded = new Promise<[Blob | null, boolean]>((resolve) =>
    canvas.toBlob((blob) => resolve([blob, returned])),
  );
  returned = true;
  canvas.getContext('2d')!.fillRect(0, 0, 240, 240);
  const [blob, calledLater] = await encoded;
  t.ok(calledLater, 'the callback runs after the call has returned');

  // Two encoders may pack the same pixels differently, so the picture is drawn again.
  const image = new Image();
  image.src = (await readAs('readAsDataURL', blob!)) as string;
  await new Promise((resolve) => (image.onload = image.onerror = resolve));
  canvas.getContext('2d')!.drawImage(image, 0, 0);
  t.ok(canvas.toDataURL() === picture, 'the Blob holds the picture');
});

defineCase('canvas.to-blob/heeds-type-and-quality', toBlob, async (t) => {
  skipWithoutJPEG(t);
  const canvas = noisyCanvas(32);
  const encode = (type: string, quality?: number): Promise<Blob> =>
    new Promise((resolve) => canvas.toBlob((blob) => resolve(blob!), type, quality));
  const [unknown, worst, poor, best] = await Promise.all([
    encode('image/x-none'),
    encode('image/jpeg', 0),
    encode('image/jpeg', 0.4),
    encode('image/jpeg', 1),
  ]);
  t.equal(unknown.type, 'image/png', 'the type in the place of an unknown one');
  t.ok(worst.size < poor.size && poor.size < best.size, 'the size grows with the quality');
});

defineCase('canvas.to-blob/leaves-the-canvas-alone', toBlob, async (t) => {
  const canvas = noisyCanvas(2);
  canvas.getContext('2d')!.clearRect(0, 0, 1, 1);
  const picture = canvas.toDataURL();
  // A JPEG has no transparency, so helpers paint a background.
  await new Promise((resolve) => canvas.toBlob(resolve, 'image/jpeg'));
  t.equal(canvas.toDataURL(), picture);
});

defineCase('canvas.to-blob/converts-its-arguments', toBlob, async (t) => {
  skipWithoutJPEG(t);
  t.equal((await encodeCanvas(2, 'IMAGE/JPEG'))!.type, 'image/jpeg');
  t.throws(() => noisyCanvas(1).toBlob(null as never), 'TypeError', 'no callback');
});

defineCase(
  'blob.elements/comes-from-an-offscreen-canvas',
  about(HTML + 'canvas.html#dom-offscreencanvas-converttoblob', 'offscreen-canvas'),
  async (t) => {
    const canvas = new OffscreenCanvas(2, 2);
    canvas.getContext('2d')!.fillRect(0, 0, 1, 1);
    const png = await canvas.convertToBlob();
    const jpeg = await canvas.convertToBlob({ type: 'image/jpeg' });
    t.equal([png instanceof Blob, png.type, (await bytesIn(png))[0]], [true, 'image/png', 0x89]);
    t.equal([jpeg.type, (await bytesIn(jpeg))[0]], ['image/jpeg', 0xff]);
  },
);

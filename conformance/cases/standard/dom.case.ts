import { defineCase } from '../kit/define.ts';
import { bytesIn } from '../kit/read-back.ts';
import type { CaseContext, CaseOptions } from '../kit/types.ts';

const HTML = 'https://html.spec.whatwg.org/multipage/';
const click: CaseOptions = { spec: HTML + 'interaction.html#dom-click', needs: ['document'] };
const toBlob: CaseOptions = {
  spec: HTML + 'canvas.html#dom-canvas-toblob',
  needs: ['document', 'typed-arrays'],
};

function encodeCanvas(t: CaseContext, size: number, type?: string): Promise<Blob | null> {
  if (t.engine === 'jsdom') t.skip('jsdom does not draw');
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
  const blob = (await encodeCanvas(t, 2))!;
  t.equal([blob.type, (await bytesIn(blob)).slice(0, 4)], ['image/png', [0x89, 0x50, 0x4e, 0x47]]);
});

defineCase('canvas.to-blob/gives-a-jpeg', toBlob, async (t) => {
  const blob = (await encodeCanvas(t, 2, 'image/jpeg'))!;
  t.equal([blob.type, (await bytesIn(blob)).slice(0, 2)], ['image/jpeg', [0xff, 0xd8]]);
});

defineCase('canvas.to-blob/gives-null-for-no-pixels', toBlob, async (t) => {
  t.equal(await encodeCanvas(t, 0), null);
});

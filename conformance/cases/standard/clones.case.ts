// Blobs that the engine copies, stores or takes in.
import { defineCase } from '../kit/define.ts';
import { bytesIn, textIn, viewOf } from '../kit/read-back.ts';
import { AWKWARD_NAME, MEDIUM, pixel, sampleBlob, sampleBytes } from '../kit/samples.ts';
import { CHANNELS } from './channels.ts';
import { about, addElement, HTML, inPage, runOnce, skipInProfile, withBytes } from './common.ts';

CHANNELS.forEach(({ name, needs, checkSupport, clone }) => {
  const options = runOnce(withBytes('blob-section', ...needs));

  defineCase(`blob.clone/keeps-a-blob-through-${name}`, options, async (t) => {
    checkSupport?.(t);
    const original = sampleBlob(MEDIUM, 'a/b');
    const { blob, list } = await clone(t, {
      blob: original,
      list: [original.slice(97, 99), new Blob([])],
    });
    t.equal([blob instanceof Blob, blob.size, blob.type], [true, MEDIUM, 'a/b']);
    t.equal(await viewOf(blob), sampleBytes(MEDIUM));
    t.equal(await Promise.all(list.map(textIn)), ['ab', ''], 'a slice and an empty Blob');
    t.equal([blob === original, 'name' in blob && !('name' in original)], [false, false], 'a copy');
    t.equal(await bytesIn(original.slice(0, 2)), [0, 1], 'the original afterwards');
  });

  defineCase(`blob.clone/keeps-a-file-through-${name}`, options, async (t) => {
    checkSupport?.(t);
    const settings = { type: 'a/b', lastModified: 5001 };
    const file = await clone(t, new File([sampleBytes(3)], AWKWARD_NAME, settings));
    t.equal(
      [file instanceof File, file.name, file.type, file.lastModified],
      [true, AWKWARD_NAME, 'a/b', 5001],
    );
    t.equal(await viewOf(file), [0, 1, 2]);
  });

  const memory = about(HTML + 'structured-data.html#structuredserializeinternal', ...needs);

  defineCase(`blob.clone/copies-a-repeated-blob-once-through-${name}`, memory, async (t) => {
    skipInProfile(t);
    checkSupport?.(t);
    const blob = new Blob(['a']);
    const [first, again, other] = await clone(t, [blob, blob, new Blob(['a'])]);
    t.equal([first instanceof Blob, first === again, first === other], [true, true, false]);
  });
});

defineCase(
  'blob.elements/becomes-an-image-bitmap',
  inPage('blob-section', 'rendering', 'image-bitmap'),
  async (t) => {
    t.equal((await createImageBitmap(pixel())).width, 1);
  },
);

defineCase(
  'blob.elements/puts-a-file-into-an-input',
  inPage('filelist-section', 'data-transfer'),
  async (t) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([sampleBytes(3)], 'a.bin'));
    const files = addElement(t, 'input', { type: 'file', files: transfer.files }).files!;
    t.equal([files.length, files.item(0)!.name], [1, 'a.bin']);
    t.equal(await viewOf(files[0]!), [0, 1, 2]);
  },
);

defineCase(
  'blob.constructor/takes-parts-of-another-frame',
  inPage('constructorBlob', 'rendering'),
  async (t) => {
    const frame = addElement(t, 'iframe').contentWindow as Window & typeof globalThis;
    const view = new frame.Uint8Array([1, 2]);
    t.equal(await bytesIn(new Blob([view.buffer, view.subarray(1)])), [1, 2, 2]);
  },
);

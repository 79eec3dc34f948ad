import { defineCase } from '../kit/define.ts';
import { bytesIn } from '../kit/read-back.ts';
import { blobOf, fileAPI } from './common.ts';

const options = fileAPI('slice-method-algo');
const digits = (): Blob => new Blob([blobOf([0, 1, 2]), blobOf([3, 4, 5])], { type: 'a/b' });

defineCase('blob.slice/takes-start-and-end', options, async (t) => {
  t.equal(await bytesIn(digits().slice(2, 4)), [2, 3]);
  t.equal(await bytesIn(digits().slice(1, 5).slice(1, 3)), [2, 3], 'a slice of a slice');
});

defineCase('blob.slice/counts-back-and-stays-within', options, async (t) => {
  t.equal(await bytesIn(digits().slice(-2)), [4, 5]);
  t.equal(await bytesIn(digits().slice(-99, -4)), [0, 1]);
  t.equal([digits().slice(4, 2).size, digits().slice(3, 1e20).size], [0, 3]);
});

defineCase('blob.slice/rounds-half-to-even', options, (t) => {
  const sizes = [0.5, 1.5, 2.5, 2.6, -1.5, NaN].map((start) => digits().slice(start).size);
  t.equal(sizes, [6, 4, 4, 3, 2, 6]);
});

defineCase('blob.slice/sets-the-type', options, (t) => {
  const types = [undefined, 'C/D', 'é', null].map((type) => digits().slice(0, 1, type!).type);
  t.equal(types, ['', 'c/d', '', 'null']);
});

defineCase(
  'sliceBlob/cuts-as-the-standard-says',
  { needs: ['blobwright', 'typed-arrays'] },
  async (t) => {
    const part = t.blobwright.sliceBlob(digits(), 1.5, -1, 'C/D');
    t.equal([await bytesIn(part), part.type], [[2, 3, 4], 'c/d']);
  },
);

defineCase(
  'createBlob/takes-text-and-views',
  { needs: ['blobwright', 'typed-arrays'] },
  async (t) => {
    const blob = t.blobwright.createBlob(['a', new Uint8Array([1, 2, 3]).subarray(1)], {
      type: 'a/b',
    });
    t.equal([await bytesIn(blob), blob.type], [[97, 2, 3], 'a/b']);
  },
);

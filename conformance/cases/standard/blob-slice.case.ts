import { defineCase } from '../kit/define.ts';
import { bytesIn, viewOf } from '../kit/read-back.ts';
import { LARGE, MEDIUM, sampleBytes } from '../kit/samples.ts';
import type { CaseOptions } from '../kit/types.ts';
import { blobOf, runOnce, withBytes } from './common.ts';

const options = withBytes('slice-method-algo');
const digits = (): Blob => new Blob([blobOf([0, 1, 2]), blobOf([3, 4, 5])], { type: 'a/b' });
const ours: CaseOptions = { needs: ['blobwright', 'typed-arrays'] };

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
  const offsets = [0.5, 1.5, 2.5, 2.6, -0.5, -1.5, -2.5, -2.6, NaN];
  const sizes = (cut: (offset: number) => Blob): number[] => offsets.map((one) => cut(one).size);
  t.equal(
    sizes((start) => digits().slice(start)),
    [6, 4, 4, 3, 6, 2, 2, 3, 6],
  );
  t.equal(
    sizes((end) => digits().slice(0, end)),
    [0, 2, 2, 3, 0, 4, 4, 3, 0],
    'as the end',
  );
});

defineCase('blob.slice/sets-the-type', options, (t) => {
  const types = [undefined, 'C/D', 'é', null].map((type) => digits().slice(0, 1, type!).type);
  t.equal(types, ['', 'c/d', '', 'null']);
});

defineCase('blob.slice/tells-zero-from-undefined', options, (t) => {
  const blob = digits();
  t.equal([blob.slice().size, blob.slice(0).size, blob.slice(2).size], [6, 6, 4], 'left out');
  t.equal([blob.slice(undefined, 2).size, blob.slice(2, undefined).size], [2, 4], 'undefined');
  t.equal([blob.slice(0, 0).size, blob.slice(2, 0).size, blob.slice(0, -0).size], [0, 0, 0], '0');
  t.equal(blob.slice(0, null as never).size, 0, 'null');
  t.equal(blob.slice('2' as never, '10' as never).size, 4, 'numbers as text');
});

defineCase('blob.slice/takes-offsets-past-32-bits', options, (t) => {
  const offsets = [0x80000000, 0x100000001, Infinity];
  const sizes = offsets.map((offset) => [
    digits().slice(0, offset).size,
    digits().slice(offset).size,
  ]);
  t.equal(sizes, [
    [6, 0],
    [6, 0],
    [6, 0],
  ]);
  t.equal(digits().slice(-0x100000001).size, 6);
});

defineCase('blob.slice/drops-the-type', options, (t) => {
  const blob = digits();
  const slices = [
    blob.slice(),
    blob.slice(1),
    blob.slice(1, 3),
    blob.slice(0, 6),
    blob.slice(0, 6, ''),
  ];
  t.equal(
    slices.map(({ type }) => type),
    ['', '', '', '', ''],
  );
  t.equal([blob.slice(0, 6, 'c/d').type, blob.slice(3, 3, 'c/d').type], ['c/d', 'c/d']);
  t.equal([blob.type, blob.size], ['a/b', 6], 'the Blob that was cut');
  t.equal(new Blob(['a'], { type: 'text/plain' }).slice().type, '', 'a well-known type');
});

defineCase('blob.slice/counts-bytes-of-text', options, async (t) => {
  t.equal(await bytesIn(new Blob(['é€', 'a']).slice(1, 4)), [0xa9, 0xe2, 0x82]);
  t.equal(await bytesIn(new Blob([]).slice(0, 1)), [], 'an empty Blob');
});

defineCase('blob.slice/stays-within-a-slice', options, async (t) => {
  const middle = digits().slice(1, 4);
  t.equal(await bytesIn(middle.slice(1, 99)), [2, 3]);
  t.equal(await bytesIn(middle.slice(-1)), [3]);
  t.equal(await bytesIn(middle.slice()), [1, 2, 3]);
  t.equal(await bytesIn(new Blob([middle, middle.slice(2), middle])), [1, 2, 3, 3, 1, 2, 3]);
});

defineCase('blob.slice/gives-a-plain-blob-of-a-file', options, (t) => {
  const part = new File(['abc'], 'a.txt', { type: 'a/b' }).slice();
  t.equal([part instanceof Blob, part instanceof File, 'name' in part], [true, false, false]);
  t.equal([part.size, part.type], [3, '']);
});

defineCase('blob.slice/cuts-a-large-blob', runOnce(options), async (t) => {
  const bytes = sampleBytes(LARGE);
  const part = new Blob([bytes.buffer]).slice(70_001, -3);
  t.equal(part.size, LARGE - 70_004);
  t.equal(await viewOf(part.slice(0, 2)), bytes.subarray(70_001, 70_003));
  t.equal(await viewOf(part.slice(-MEDIUM)), bytes.subarray(LARGE - 3 - MEDIUM, LARGE - 3));
});

defineCase('sliceBlob/cuts-as-the-standard-says', ours, async (t) => {
  const part = t.blobwright.sliceBlob(digits(), 1.5, -1, 'C/D');
  t.equal([await bytesIn(part), part.type], [[2, 3, 4], 'c/d']);
});

defineCase('createBlob/takes-text-and-views', ours, async (t) => {
  const blob = t.blobwright.createBlob(['a', new Uint8Array([1, 2, 3]).subarray(1)], {
    type: 'a/b',
  });
  t.equal([await bytesIn(blob), blob.type], [[97, 2, 3], 'a/b']);
});

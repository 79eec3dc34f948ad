import { sliceBlob } from '../../../adapters/convert/slice-blob.ts';
import type { Feature } from '../../feature.ts';
import { defineMissing, hasAll, underNames } from '../members.ts';

const NAMES = ['webkitSlice', 'mozSlice'];

/** `webkitSlice` and `mozSlice`, which take `(start, end, type)` as `slice` does. */
export const prefixedSlice: Feature = {
  id: 'retired.prefixed-slice',
  probe: ({ Blob }) => hasAll(Blob.prototype, NAMES),
  requires: ({ Blob }) => ['slice', ...NAMES].some((name) => name in Blob.prototype),
  install({ Blob }, patch) {
    function slice(this: Blob, start?: number, end?: number, type?: string | null): Blob {
      return sliceBlob(this, start, end, type ?? '');
    }
    defineMissing(patch, Blob.prototype, underNames(NAMES, slice));
  },
};

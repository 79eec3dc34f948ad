import { positionIn, sliceRange } from '../../../adapters/convert/slice-range.ts';
import { partsOf } from '../../../adapters/platform/script-blob.ts';
import type { Feature } from '../../feature.ts';
import { toBlobType } from './arguments.ts';
import { sliceParts } from './script-blob.ts';

/** `blob.slice(start, end, type)`: on a prefixed or faulty one, or in script. */
export const blobSlice: Feature = {
  id: 'blob.slice',
  probe({ Blob }) {
    const blob = new Blob(['abcd']);
    // Node 20 converts no argument, and a fraction aborts its process. It reads this one twice.
    let reads = 0;
    blob.slice({ valueOf: () => ++reads } as never);
    if (reads > 1) return false;
    // WebKit cuts 1.5 down to 1, and Chrome 10 takes the end for a length.
    const part = blob.slice(1.5, 3, null as never);
    return part.size === 1 && part.type === 'null' && part.slice(0, 1, '\xe5').type === '';
  },
  requires: ({ Blob }) => Blob,
  install(scope, patch) {
    const { prototype } = scope.Blob;
    const underlying = prototype.slice;
    patch.define(prototype, 'slice', function slice(this: Blob, ...args: unknown[]) {
      const start = positionIn(this.size, args[0], 0);
      const end = positionIn(this.size, args[1], this.size);
      const type = toBlobType(args[2]);
      const parts = partsOf(this);
      return parts
        ? sliceParts(scope, parts, start, end, type)
        : sliceRange(this, underlying, start, end, type);
    });
  },
};

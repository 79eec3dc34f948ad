import { positionIn, sliceRange } from '../../../adapters/convert/slice-range.ts';
import { engineMethod, partsOf } from '../../../adapters/platform/marks.ts';
import { sizeOf } from '../../../adapters/platform/values.ts';
import { holds } from '../../feature.ts';
import { toBlobType } from './arguments.ts';
import { blobMethod } from './method.ts';
import { createScriptBlob, sliceParts } from './script-blob.ts';

/** A Blob as callers without types see it. */
interface Sliceable {
  slice(...args: unknown[]): Blob;
}

const isMediaType = (value: unknown): boolean => typeof value === 'string' && /\//.test(value);

/** How often `slice` converts a position. Node 20 does it twice, and Bun not at all. */
function conversions(blob: Sliceable): number {
  let count = 0;
  blob.slice({ valueOf: () => ++count });
  return count;
}

function slicesRightly(blob: Sliceable): boolean {
  // This comes first, since what is no whole number aborts the process of Node 20.
  if (conversions(blob) !== 1) return false;
  // WebKit cuts 1.5 down to 1, and Chrome 10 takes the end for a length.
  const part = blob.slice(1.5, 3, null);
  return part.size === 1 && part.type === 'null' && part.slice(0, 1, '\xe5').type === '';
}

/** `blob.slice(start, end, type)`: on a prefixed or faulty one, or in script. */
export const blobSlice = blobMethod(
  {
    id: 'blob.slice',
    name: 'slice',
    requires: ({ Blob }) => Blob,
    create(scope, prototype) {
      const underlying = engineMethod(prototype.slice);
      // Bun also takes `slice(type)` and `slice(start, type)`.
      const takesTypeEarly = holds(() => {
        const blob: Sliceable = {
          slice: underlying!.bind(new scope.Blob(['a'])) as Sliceable['slice'],
        };
        return !conversions(blob) && blob.slice(0, 'a/b').type;
      });
      return function slice(...args) {
        const size = sizeOf(this);
        // Bun does not know the size of a pipe or of a remote file.
        if (!isFinite(size) || (takesTypeEarly && args.slice(0, 2).some(isMediaType))) {
          return underlying!.apply(this, args as []);
        }
        const start = positionIn(size, args[0], 0);
        const end = positionIn(size, args[1], size);
        const type = toBlobType(args[2]);
        const parts = partsOf(this);
        if (parts) return createScriptBlob(scope, sliceParts(parts, start, end), type);
        const part = sliceRange(this, underlying, start, end, type);
        // Bun drops the type of an empty slice, and gives a File for a slice of one.
        const isAmiss =
          takesTypeEarly && ((!part.size && part.type !== type) || part instanceof scope.File);
        return isAmiss ? new scope.Blob([part, ''], { type }) : part;
      };
    },
  },
  (_prototype, { Blob }) => slicesRightly(new Blob(['abcd'])),
);

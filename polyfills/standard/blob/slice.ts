import { positionIn, sliceRange } from '../../../adapters/convert/slice-range.ts';
import { engineMethod, partsOf } from '../../../adapters/platform/marks.ts';
import { sizeOf } from '../../../adapters/platform/values.ts';
import { holds } from '../../feature.ts';
import { toBlobType } from './arguments.ts';
import { blobMethod } from './method.ts';
import { createScriptBlob, sliceParts } from './script-blob.ts';

/** A Blob whose `slice` takes any arguments, for the probes. */
interface Sliceable {
  slice(...args: unknown[]): Blob;
}

const isMediaType = (value: unknown): boolean => typeof value === 'string' && /\//.test(value);

/** How many times `slice` calls `valueOf` on a position: twice in Node 20, never in Bun 1.5. */
function conversions(blob: Sliceable): number {
  let count = 0;
  blob.slice({ valueOf: () => ++count });
  return count;
}

function slicesCorrectly(blob: Sliceable, strict?: boolean): boolean {
  // Check this first: a fractional position aborts the process in Node 20.
  // https://github.com/nodejs/node/issues/55139
  if (conversions(blob) !== 1) return false;
  // Chrome 10 reads the end as a length. WebKitGTK 2.50 truncates where it should round to even, and
  // Firefox 153 rounds -2.5 to -4. https://webidl.spec.whatwg.org/#Clamp
  const part = strict ? blob.slice(-2.5, 2.6, null) : blob.slice(2, 3, null);
  return part.size === 1 && part.type === 'null' && part.slice(0, 1, '\xe5').type === '';
}

/**
 * `blob.slice(start, end, type)`, which is prefixed before Chrome 21, Firefox 13 and Safari 7.
 * https://w3c.github.io/FileAPI/#dfn-slice
 */
export const blobSlice = /* @__PURE__ */ blobMethod(
  {
    id: 'blob.slice',
    name: 'slice',
    requires: ({ Blob }) => Blob,
    create(scope, prototype) {
      const underlying = engineMethod(prototype.slice);
      // Bun 1.5 also accepts `slice(type)` and `slice(start, type)`, which must keep working.
      const takesTypeEarly = holds(() => {
        const blob: Sliceable = {
          slice: underlying!.bind(new scope.Blob(['a'])) as Sliceable['slice'],
        };
        return !conversions(blob) && blob.slice(0, 'a/b').type;
      });
      return function slice(...args) {
        const size = sizeOf(this);
        // Bun 1.5 gives Infinity as the size of a pipe or a remote file.
        if (!isFinite(size) || (takesTypeEarly && args.slice(0, 2).some(isMediaType))) {
          return underlying!.apply(this, args as []);
        }
        const start = positionIn(size, args[0], 0);
        const end = positionIn(size, args[1], size);
        const type = toBlobType(args[2]);
        const parts = partsOf(this);
        if (parts) return createScriptBlob(scope, sliceParts(parts, start, end), type);
        // In Bun 1.5 a slice inherits a well-known type such as text/plain, but not an unknown one.
        const whole = takesTypeEarly && !type ? underlying!.call(this, 0, size, 'a/b') : this;
        const part = sliceRange(whole, underlying, start, end, type);
        // Bun 1.5 gives an empty slice the wrong type, and returns a File for a slice of a File.
        const isWrong =
          takesTypeEarly && ((!part.size && part.type !== type) || part instanceof scope.File);
        return isWrong ? new scope.Blob([part, ''], { type }) : part;
      };
    },
  },
  ({ Blob }, strict) => slicesCorrectly(new Blob(['abcd']), strict),
);

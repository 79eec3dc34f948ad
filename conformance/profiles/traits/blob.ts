import { define, without, wrap, wrapConstructor, type Trait } from '../edit.ts';
import { Blob, DOMException, isView, slice } from '../natives.ts';

function viewsBecome(replace: (view: ArrayBufferView) => unknown): Trait {
  return () =>
    wrapConstructor('Blob', (Original, [parts, options]) => {
      if (!Array.isArray(parts)) return new Original(parts, options);
      return new Original(
        parts.map((part) => (isView(part) ? replace(part) : part)),
        options,
      );
    });
}

/** What an engine makes of a view that it takes for any other object: `[object Uint8Array]`. */
function asText(view: ArrayBufferView): string {
  return Object.prototype.toString.call(view);
}

/** IE 10. */
export const blobThrowsOnViews: Trait = viewsBecome(() => {
  throw new DOMException('InvalidStateError', 'InvalidStateError');
});

/** Safari 6. */
export const blobStringifiesViews: Trait = viewsBecome(asText);

/** A builder whose `append` takes an ArrayBuffer, but not a view of one. */
export function blobBuilder(name: string): Trait {
  class BlobBuilder {
    private parts: (Blob | string)[] = [];

    append(part: BlobPart, endings?: EndingType): void {
      // A Blob for each of many small texts would take Chromium seconds.
      if (typeof part === 'string' && endings !== 'native') this.parts.push(part);
      else this.parts.push(new Blob([isView(part) ? asText(part) : part], { endings }));
    }

    getBlob(type?: string): Blob {
      return new Blob(this.parts, { type });
    }
  }
  return () => define(name, BlobBuilder);
}

export function prefixedSlice(name: string): Trait {
  return () => {
    define(`Blob#${name}`, slice);
    without('Blob#slice')();
  };
}

/** The first drafts' `slice(start, length, type)`, which knew no negative numbers. */
export const sliceTakesLength: Trait = () =>
  wrap<Blob['slice']>(
    'Blob#slice',
    () =>
      function (this: Blob, start, length, type) {
        if (arguments.length < 2) throw new TypeError('Not enough arguments');
        // Both were unsigned, so a negative number wraps around to beyond the end.
        const unsigned = (value = 0): number => (value < 0 ? this.size : Math.floor(value) || 0);
        return slice.call(this, unsigned(start), unsigned(start) + unsigned(length), type);
      },
  );

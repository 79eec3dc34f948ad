import { brandOf } from './brand.ts';
import { globalScope, type Scope } from './scope.ts';
import { partsOf } from './script-blob.ts';

/** Whether a value is a Blob or a File: of this frame, of another, or of another implementation. */
export function isBlob(value: unknown, scope: Scope = globalScope): value is Blob {
  return (
    /^(Blob|File)$/.test(brandOf(value)) ||
    // A Blob in script has no brand where Symbol.toStringTag is missing, and happy-dom's has none.
    (!!scope.Blob && value instanceof scope.Blob) ||
    !!(Object(value).arrayBuffer && Object(value).slice)
  );
}

/** How many bytes a Blob holds, even if a test has redefined its `size` to fake a large file. */
export function sizeOf(blob: Blob): number {
  try {
    const size = Reflect.get(Object.getPrototypeOf(blob), 'size', blob);
    // A Blob that is made of parts in script has only a `size` of its own.
    return partsOf(blob) || size === undefined ? blob.size : size;
  } catch {
    return blob.size;
  }
}

import { partsOf } from './marks.ts';
import { globalScope, type Scope } from './scope.ts';

/** The class name of a value, such as `Blob`. Unlike `instanceof`, it holds across frames. */
export function brandOf(value: unknown): string {
  // Not `Object.prototype`: looking up a global is slow in jsdom, and this runs for each Blob part.
  return {}.toString.call(value).slice(8, -1);
}

/** Whether a value is a Blob or a File: of this frame, of another, or of another implementation. */
export function isBlob(value: unknown, scope: Scope = globalScope): value is Blob {
  return (
    /^(Blob|File)$/.test(brandOf(value)) ||
    // A polyfilled Blob has no brand where Symbol.toStringTag is missing, and happy-dom's has none.
    (!!scope.Blob && value instanceof scope.Blob) ||
    !!(Object(value).arrayBuffer && Object(value).slice)
  );
}

/** How many bytes a Blob holds, even if a test has redefined its `size` to fake a large file. */
export function sizeOf(blob: Blob): number {
  try {
    const size = Reflect.get(Object.getPrototypeOf(blob), 'size', blob);
    // A polyfilled Blob has `size` as an own property only.
    return partsOf(blob) || size === undefined ? blob.size : size;
  } catch {
    return blob.size;
  }
}

/** Whether a value is an ArrayBuffer, of this frame or another. */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return brandOf(value) === 'ArrayBuffer';
}

/** `ArrayBuffer.isView`, which IE 10, Safari 6 and Android 4 lack. */
export function isView(value: unknown): value is ArrayBufferView<ArrayBuffer> {
  return /.Array$|^DataView$/.test(brandOf(value));
}

/** The bytes of a buffer or view, without a copy. */
export function bytesOf(source: BufferSource): Uint8Array<ArrayBuffer> {
  const { buffer = source, byteOffset = 0, byteLength } = source as Partial<Uint8Array>;
  return new Uint8Array(buffer as ArrayBuffer, byteOffset, byteLength);
}

/** A buffer with just the bytes of a view. It is a copy, unless the view covers its whole buffer. */
export function bufferOf({
  buffer,
  byteOffset,
  byteLength,
}: ArrayBufferView<ArrayBuffer>): ArrayBuffer {
  if (byteLength === buffer.byteLength) return buffer;
  return new Uint8Array(new Uint8Array(buffer, byteOffset, byteLength)).buffer;
}

/** Replaces each view with a buffer, since IE 10, Safari 6 and every BlobBuilder misread views. */
export function withoutViews(parts: BlobPart[]): (string | ArrayBuffer | Blob)[] {
  return parts.map((part) => (isView(part) ? bufferOf(part) : part));
}

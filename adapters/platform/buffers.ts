import { brandOf } from './brand.ts';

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

/** A buffer that holds just what a view shows; a copy unless the view covers its own. */
function bufferOf(view: ArrayBufferView<ArrayBuffer>): ArrayBuffer {
  if (view.byteLength === view.buffer.byteLength) return view.buffer;
  return new Uint8Array(bytesOf(view)).buffer;
}

/** The parts with buffers for views, which IE 10, Safari 6 and every BlobBuilder misread. */
export function withoutViews(parts: BlobPart[]): (string | ArrayBuffer | Blob)[] {
  return parts.map((part) => (isView(part) ? bufferOf(part) : part));
}

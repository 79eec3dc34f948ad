import { platformError } from '../platform/errors.ts';
import type { MakeBlob } from '../platform/foreign-blob.ts';
import { globalScope, type Scope } from '../platform/scope.ts';
import { isArrayBuffer } from '../platform/values.ts';
import { vendorBlobBuilder } from '../platform/vendor.ts';

/** A part that every engine accepts. Old ones misread typed arrays. */
type PlainPart = string | ArrayBuffer | Blob;

/** Wraps buffers in views for happy-dom, which takes an ArrayBuffer of another realm for text. */
export function withReadableBuffers(make: MakeBlob, parts: BlobPart[]): BlobPart[] {
  // Check the realm first: in WebKitGTK 2.50, `size` blocks on a round trip to the network process.
  if (!parts.some(isArrayBuffer) || make([]) instanceof Object) return parts;
  if (!make([new ArrayBuffer(0)]).size) return parts;
  return parts.map((part) => (isArrayBuffer(part) ? new Uint8Array(part) : part));
}

/** A Blob from the engine's BlobBuilder, if it has one. */
export function withBuilder(
  scope: Scope,
  parts: PlainPart[],
  options: BlobPropertyBag,
): Blob | undefined {
  const Builder = vendorBlobBuilder(scope);
  if (!Builder) return undefined;
  const builder = new Builder();
  for (const part of parts) {
    // Given a second argument, PhantomJS 1.9 converts any part to text.
    if (typeof part === 'string') builder.append(part, options.endings || 'transparent');
    else builder.append(part);
  }
  return builder.getBlob(options.type || '');
}

/** A Blob from the constructor, or else from BlobBuilder. */
export function constructBlob(
  parts: BlobPart[],
  options: BlobPropertyBag,
  scope: Scope = globalScope,
): Blob {
  const { Blob } = scope;
  try {
    return new Blob(parts, options);
  } catch (error) {
    const blob = withBuilder(scope, parts as PlainPart[], options);
    if (blob) return blob;
    if (Blob) throw error;
    throw platformError('NotSupportedError', 'Cannot create a Blob: load blobwright/auto first');
  }
}

/** The same, for parts that may include buffers. */
export function buildBlob(parts: PlainPart[], options: BlobPropertyBag, scope?: Scope): Blob {
  const make: MakeBlob = (given) => constructBlob(given, options, scope);
  return make(withReadableBuffers(make, parts));
}

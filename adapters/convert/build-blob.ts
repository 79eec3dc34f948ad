import { platformError } from '../platform/errors.ts';
import type { MakeBlob } from '../platform/foreign-blob.ts';
import { globalScope, type Scope } from '../platform/scope.ts';
import { isArrayBuffer } from '../platform/values.ts';
import { vendorBlobBuilder } from '../platform/vendor.ts';

/** A part that every engine takes: no view. */
type PlainPart = string | ArrayBuffer | Blob;

/** The parts with views for buffers if the engine needs that, as happy-dom does in a realm of its own. */
export function withReadableBuffers(make: MakeBlob, parts: BlobPart[]): BlobPart[] {
  if (!parts.some(isArrayBuffer) || !make([new ArrayBuffer(0)]).size) return parts;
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
    // With a second argument, old WebKit takes any part for text.
    if (typeof part === 'string') builder.append(part, options.endings || 'transparent');
    else builder.append(part);
  }
  return builder.getBlob(options.type || '');
}

/** A Blob from the constructor, or else from BlobBuilder. */
export function buildBlob(
  parts: PlainPart[],
  options: BlobPropertyBag,
  scope: Scope = globalScope,
): Blob {
  const { Blob } = scope;
  const make: MakeBlob = (given) => new Blob(given, options);
  try {
    return make(withReadableBuffers(make, parts));
  } catch (error) {
    const blob = withBuilder(scope, parts, options);
    if (blob) return blob;
    if (Blob) throw error;
    throw platformError('NotSupportedError', 'Cannot create a Blob: load blobwright/auto first');
  }
}

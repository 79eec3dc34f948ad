// What the module of `blobwright polyfills` imports. A bundler keeps only the features that it names.
import { globalScope } from '../adapters/platform/scope.ts';
import type { Feature } from './feature.ts';
import { installFeatures } from './install.ts';

export { blobArrayBuffer, blobBytes } from './standard/blob/bytes.ts';
export { blobConstructor } from './standard/blob/constructor.ts';
export { blobSlice } from './standard/blob/slice.ts';
export { streamAsyncIterator } from './standard/blob/stream-iterator.ts';
export { blobStream, blobTextStream } from './standard/blob/streams.ts';
export { blobText } from './standard/blob/text.ts';
export { anchorDownload } from './standard/dom/anchor-download.ts';
export { canvasToBlob } from './standard/dom/canvas-to-blob.ts';
export { elementClick } from './standard/dom/element-click.ts';
export { fileReaderEncoding } from './standard/file-reader/encoding.ts';
export { fileReaderInterface } from './standard/file-reader/interface.ts';
export { fileReaderSync } from './standard/file-reader/sync.ts';
export { fileConstructor } from './standard/file/constructor.ts';
export { fileFormData } from './standard/file/form-data.ts';
export { fileLastModified } from './standard/file/last-modified.ts';
export { streamUpload } from './standard/network/stream-upload.ts';
export { blobXHR } from './standard/network/xhr.ts';
export { urlObjectURLs } from './standard/url/object-urls.ts';
export { urlRegistry } from './standard/url/registry.ts';

export interface PolyfillOptions {
  /** As for `install`. */
  strict?: boolean;
  /** Patch a server too. Frameworks run an app's modules there, so by default it is left alone. */
  server?: boolean;
}

/**
 * Installs features, in order, in a page or a worker.
 *
 * @example
 * polyfill([blobBytes, blobTextStream]);
 */
export function polyfill(features: Feature[], { strict, server }: PolyfillOptions = {}): void {
  if (server || 'document' in globalScope || 'importScripts' in globalScope)
    installFeatures(features, globalScope, strict);
}

export { isBlobURL } from './blob-url.ts';
export { getBlobFromObjectURL, getFromObjectURL } from './get-from-object-url.ts';
export { isSameOrigin } from './is-same-origin.ts';
export {
  listObjectURLs,
  type ListObjectURLsOptions,
  type LiveObjectURL,
} from './list-object-urls.ts';
export { objectURL, type ObjectURL, type ObjectURLOptions } from './object-url.ts';
export { resolveBlob } from './resolve-blob.ts';
export { watchObjectURLs, type ObjectURLListeners } from './watch-object-urls.ts';

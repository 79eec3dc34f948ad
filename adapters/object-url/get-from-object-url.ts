import { isBlob } from '../platform/is-blob.ts';
import { lookUp, registryOf } from './registry.ts';

/**
 * The very object that a live object URL was made for; `undefined` for a revoked, foreign or
 * malformed URL. It knows the URLs of `objectURL`, and all others once the registry is installed.
 *
 * @example
 * const source = getFromObjectURL(video.src);
 */
export function getFromObjectURL(url: string): Blob | MediaSource | MediaStream | undefined {
  return lookUp(registryOf(), url);
}

/**
 * Like `getFromObjectURL`, for Blobs and Files alone.
 *
 * @example
 * const blob = getBlobFromObjectURL(image.src);
 */
export function getBlobFromObjectURL(url: string): Blob | undefined {
  const source = getFromObjectURL(url);
  return isBlob(source) ? source : undefined;
}

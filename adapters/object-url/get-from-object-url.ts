import { isBlob } from '../platform/values.ts';
import { lookUp, registryOf } from './registry.ts';

/**
 * The very object that a live object URL was made for; `undefined` for a revoked, foreign or
 * malformed URL. It knows the URLs of `objectURL`, and all that were made in this or a related window
 * of the same origin since the registry was installed there.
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

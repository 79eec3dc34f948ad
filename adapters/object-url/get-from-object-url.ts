import { isBlob } from '../platform/values.ts';
import { lookUp, registryOf } from './registry.ts';

/**
 * Returns the object that was passed to `createObjectURL`, or `undefined` if the URL is revoked or
 * unknown. It finds URLs from `objectURL`, and any made in this window or a related same-origin one
 * after the registry was installed there.
 *
 * @example
 * const source = getFromObjectURL(video.src);
 */
export function getFromObjectURL(url: string): Blob | MediaSource | MediaStream | undefined {
  return lookUp(registryOf(), url);
}

/**
 * Like `getFromObjectURL`, but returns only Blobs and Files.
 *
 * @example
 * const blob = getBlobFromObjectURL(image.src);
 */
export function getBlobFromObjectURL(url: string): Blob | undefined {
  const source = getFromObjectURL(url);
  return isBlob(source) ? source : undefined;
}

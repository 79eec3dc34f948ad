import { brandOf } from './brand.ts';
import { isFirefox } from './is-firefox.ts';

/**
 * Whether slices of this Blob would hide that it has grown on disk. Other engines refuse to read a
 * changed file; Firefox reads what is there now, and ends each slice at the old size.
 */
export function slicesHideGrowth(blob: Blob): boolean {
  return brandOf(blob) === 'File' && isFirefox();
}

import { brandOf } from './brand.ts';
import { globalScope } from './scope.ts';

/**
 * Whether slices of this Blob would hide that it has grown on disk. Other engines refuse to read a
 * changed file; Firefox reads what is there now, and ends each slice at the old size.
 */
export function slicesHideGrowth(blob: Blob): boolean {
  return brandOf(blob) === 'File' && /Firefox\//.test(globalScope.navigator?.userAgent);
}

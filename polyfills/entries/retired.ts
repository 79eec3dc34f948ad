import type { Installation } from '../install.ts';
import '../retired/globals.ts';
import { installRetiredForGood } from '../retired/install.ts';

export type * from '../retired/types.ts';

/**
 * What importing this entry did.
 *
 * @example
 * import { installation } from 'blobwright/retired';
 * installation.uninstall();
 */
export const installation: Installation = installRetiredForGood();

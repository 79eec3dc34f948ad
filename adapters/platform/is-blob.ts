import { brandOf } from './brand.ts';
import { globalScope, type Scope } from './scope.ts';

/** Whether a value is a Blob or a File, of this frame or another. */
export function isBlob(value: unknown, scope: Scope = globalScope): value is Blob {
  // A Blob in script has no brand where Symbol.toStringTag is missing.
  return /^(Blob|File)$/.test(brandOf(value)) || (!!scope.Blob && value instanceof scope.Blob);
}

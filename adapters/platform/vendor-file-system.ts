import type { Scope } from './scope.ts';
import { vendorMember } from './vendor.ts';

/** The engine's own `webkitRequestFileSystem`, which only Chromium has. */
export function vendorFileSystem(scope: Scope): unknown {
  return vendorMember(scope, 'webkitRequestFileSystem');
}

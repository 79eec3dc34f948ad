import { globalScope, type Scope } from '../platform/scope.ts';
import { getFromObjectURL } from './get-from-object-url.ts';
import { originOf } from './origin-of.ts';

/**
 * Whether a URL, relative and `blob:` ones included, has the origin of this page or worker, or that
 * of `base`. A `data:`, `file:` or malformed URL is never same-origin.
 *
 * @example
 * if (!isSameOrigin(link.href)) link.rel = 'noopener';
 */
export function isSameOrigin(url: string | URL, base?: string | URL): boolean {
  const { origin, location, document } = globalScope as Partial<Scope>;
  // A `<base>` element changes how relative URLs resolve, but not the page's origin.
  const start = location && originOf(document?.baseURI || location.href);
  if (base) {
    const baseOrigin = originOf(String(base), start);
    return !!baseOrigin && baseOrigin === originOf(String(url), baseOrigin);
  }

  // A URL in the registry is same-origin even if it names no origin, as in IE 10 and 11 and in
  // sandboxed frames.
  if (getFromObjectURL(String(url))) return true;
  if (!location) {
    throw new TypeError('Cannot compare origins: there is no location here; give a base URL');
  }
  const ownOrigin = originOf(origin || location.href);
  return !!ownOrigin && ownOrigin === originOf(String(url), start);
}

import { globalScope, type Scope } from '../platform/scope.ts';
import { getFromObjectURL } from './get-from-object-url.ts';
import { originOf } from './origin-of.ts';

/**
 * Whether a URL, relative and `blob:` ones included, has the origin of this page or worker, or that
 * of `base`. A `data:`, `file:` or malformed URL has the origin of nothing.
 *
 * @example
 * if (!isSameOrigin(link.href)) link.rel = 'noopener';
 */
export function isSameOrigin(url: string | URL, base?: string | URL): boolean {
  const { origin, location, document } = globalScope as Partial<Scope>;
  // A `<base>` element moves relative URLs, but not the origin of the page.
  const start = location && originOf(document?.baseURI || location.href);
  if (base) {
    const baseOrigin = originOf(String(base), start);
    return !!baseOrigin && baseOrigin === originOf(String(url), baseOrigin);
  }

  // A URL that was made here is ours, even where it names no origin, as in IE and sandboxes.
  if (getFromObjectURL(String(url))) return true;
  if (!location) {
    throw new TypeError('Cannot compare origins: there is no location here; give a base URL');
  }
  const ownOrigin = originOf(origin || location.href);
  return !!ownOrigin && ownOrigin === originOf(String(url), start);
}

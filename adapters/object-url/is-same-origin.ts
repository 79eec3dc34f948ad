import { globalScope } from '../platform/scope.ts';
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
  const { origin, location, document } = globalScope as Partial<typeof globalScope>;
  // A URL that was made here is ours, even where it names no origin, as in IE and sandboxes.
  if (!base && getFromObjectURL(String(url))) return true;
  if (!base && !location) {
    throw new TypeError('Cannot compare origins: there is no location here; give a base URL');
  }
  // A `<base>` element moves relative URLs, but not the origin of the page.
  const start = location && originOf(document?.baseURI || location.href);
  const own = base ? originOf(String(base), start) : originOf(origin || location!.href);
  return !!own && own === originOf(String(url), base ? own : start);
}

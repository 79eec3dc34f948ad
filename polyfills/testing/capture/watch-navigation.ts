import type { Scope } from '../../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../../adapters/platform/simulated-dom.ts';
import { isMock } from '../../patcher.ts';
import { jsdomImpl } from '../dom-internals.ts';
import { wrapMethod, type Wrapper } from './wrap-method.ts';

/** Gets a `blob:` or `data:` URL that the page tried to go to, and how it tried. */
export type NavigationListener = (url: string, how: string) => void;

/** Returns true if it has taken the navigation, which must then go no further. */
type Take = (url: unknown) => boolean;
type Undo = () => void;

/** jsdom's parsed URL. That of a `blob:` or `data:` URL has an opaque path. */
interface URLRecord {
  scheme: string;
  path: string | string[];
  query: string | null;
}

/** What `window.open` gives for a download: a window that has closed again. */
const closedWindow = (): object => ({ closed: true, close() {}, focus() {}, opener: null });

function watchOpen(scope: Scope, take: Take): Undo {
  // A test's own mock must still see the call.
  const isMocked = isMock(scope.open);
  const open: Wrapper<object, unknown[]> = (_window, proceed, ...args) =>
    take(args[0]) && !isMocked ? closedWindow() : proceed(...args);
  return wrapMethod(scope, 'open', open);
}

/** A browser's `location` cannot be patched, but the Navigation API reports what it does. */
function watchNavigateEvents(navigation: Navigation, take: Take): Undo {
  function onNavigate(event: NavigateEvent): void {
    if (event.cancelable && !event.sourceElement && take(event.destination.url))
      event.preventDefault();
  }
  navigation.addEventListener('navigate', onNavigate);
  return () => navigation.removeEventListener('navigate', onNavigate);
}

/** jsdom's `location` cannot be patched either, but the object behind it can. */
function watchJSDOM(location: Location, take: Take): Undo | undefined {
  const behind = jsdomImpl<object>(location);
  const navigate: Wrapper<object, [URLRecord, object?]> = (_location, proceed, url, options) =>
    take(`${url.scheme}:${url.path}${url.query === null ? '' : `?${url.query}`}`) ||
    proceed(url, options);
  return behind && wrapMethod(behind, '_locationObjectNavigate', navigate);
}

/** In happy-dom, every way to navigate ends in the setter of `href`. */
function watchHref(location: Location, take: Take): Undo | undefined {
  const prototype = Object.getPrototypeOf(location);
  // A test's own mock of `location` is a plain object, and must still see what is assigned.
  if (!('href' in prototype)) return undefined;
  Reflect.defineProperty(location, 'href', {
    configurable: true,
    get: () => Reflect.get(prototype, 'href', location),
    set: (url) => take(url) || Reflect.set(prototype, 'href', url, location),
  });
  return () => Reflect.deleteProperty(location, 'href');
}

function watchLocation(scope: Scope, take: Take): Undo | undefined {
  const { navigation } = scope;
  if (!isSimulatedDOM(scope)) return navigation && watchNavigateEvents(navigation, take);
  const location = Object(scope.location);
  return watchJSDOM(location, take) ?? watchHref(location, take);
}

/**
 * Stops `window.open` and `location` from going to a `blob:` or `data:` URL, and tells `listener`
 * instead, until the result is called.
 */
export function watchNavigation(scope: Scope, listener: NavigationListener): Undo {
  const taker =
    (how: string): Take =>
    (url) => {
      const isFile = /^(blob|data):/i.test(String(url));
      if (isFile) listener(String(url), how);
      return isFile;
    };
  const undos = [
    watchOpen(scope, taker('window.open')),
    watchLocation(scope, taker('a navigation')),
  ];
  return () => undos.forEach((undo) => undo?.());
}

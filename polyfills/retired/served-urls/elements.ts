import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Patcher } from '../../feature.ts';
import { defineWrapper } from '../members.ts';
import { ElementLoad } from './element-load.ts';
import { capture, intercept } from './intercept.ts';
import type { URLServer } from './server.ts';

const URL_ATTRIBUTES = {
  HTMLImageElement: 'src',
  HTMLMediaElement: 'src',
  HTMLSourceElement: 'src',
  HTMLIFrameElement: 'src',
  HTMLScriptElement: 'src',
  HTMLLinkElement: 'href',
} as const;

/**
 * Makes elements load a server's URLs through stand-in URLs. Reading `src` still gives the
 * original.
 */
export function serveElements(scope: Scope, patch: Patcher, server: URLServer): void {
  // State is kept in a property, since old engines lack WeakMap. The name is unique to this server.
  const key = `__blobwrightLoad${Math.random()}`;
  const loadOf = (element: Element): ElementLoad | undefined => Object(element)[key];
  /**
   * Maps stand-ins back to the original URLs: `innerHTML +=` and `cloneNode` copy a revoked
   * stand-in.
   */
  const servedAs: Record<string, string | undefined> = Object.create(null);

  function set(element: Element, url: string, write: (url: string) => void): void {
    const last = loadOf(element);
    const load = server.serves(url) ? new ElementLoad(scope, element, url) : undefined;
    if (last || load) Object.defineProperty(element, key, { value: load, configurable: true });
    last?.end();
    if (!load) return write(url);
    load.start(server, (given) => {
      if (server.serves(url)) servedAs[given] = url;
      write(given);
    });
  }

  function get(element: Element, actual: string): string {
    const load = loadOf(element);
    return load && (load.given ?? actual) === actual ? load.url : actual;
  }

  for (const name of Object.keys(URL_ATTRIBUTES) as (keyof typeof URL_ATTRIBUTES)[]) {
    if (scope[name])
      intercept<Element>(patch, scope[name].prototype, URL_ATTRIBUTES[name], { get, set });
  }

  /**
   * The URL of the event's target, if it is the server's and came from markup, bypassing our
   * setters.
   */
  function markupURL({ target }: Event): string | undefined {
    const element = target as Element;
    const actual =
      /^(img|audio|video|source)$/.test(element.localName) && element.getAttribute('src');
    if (!actual || loadOf(element)?.given === actual) return undefined;
    const url = servedAs[actual] || actual;
    return server.serves(url) ? url : undefined;
  }

  capture(patch, scope.document, 'error', (event) => {
    const url = markupURL(event);
    if (!url) return;
    event.stopImmediatePropagation();
    (event.target as Element).setAttribute('src', url);
  });
  // A one-time URL in markup loads without our help, but the server must still count that use.
  capture(patch, scope.document, 'load', (event) => {
    const url = markupURL(event);
    if (url && url === (event.target as Element).getAttribute('src')) server.open(url, () => {});
  });

  awaitImages(scope, patch, loadOf);
  serveAudioConstructor(scope, patch, server);
}

/**
 * Patches `complete` and `decode()`. An image has no `src` until the server answers, so it would
 * report that it is complete, and fail to decode.
 */
function awaitImages(
  scope: Scope,
  patch: Patcher,
  loadOf: (element: Element) => ElementLoad | undefined,
): void {
  const { prototype } = scope.HTMLImageElement;
  const { decode } = prototype;
  const complete = Object.getOwnPropertyDescriptor(prototype, 'complete')?.get;
  const pendingLoad = (image: Element): ElementLoad | undefined =>
    loadOf(image)?.given ? undefined : loadOf(image);

  if (complete) {
    patch.accessor(prototype, 'complete', function () {
      return !pendingLoad(this) && complete.call(this);
    });
  }
  if (!decode) return;
  defineWrapper(patch, prototype, 'decode', function (this: HTMLImageElement) {
    const load = pendingLoad(this);
    if (!load) return decode.call(this);
    return new Promise((resolve) => load.whenGiven(() => resolve(decode.call(this))));
  });
}

/**
 * Wraps `new Audio(url)`, which bypasses the `src` setter, and whose errors never reach the
 * document.
 */
function serveAudioConstructor(scope: Scope, patch: Patcher, server: URLServer): void {
  const { Audio: Underlying } = scope;
  if (!Underlying) return;
  function Audio(this: object, url?: string): HTMLAudioElement {
    const isServed = server.serves(String(url));
    const audio = url === undefined || isServed ? new Underlying() : new Underlying(url);
    if (isServed) audio.src = url!;
    // Keep the prototype of a subclass of Audio.
    return this instanceof Audio && Object.setPrototypeOf
      ? Object.setPrototypeOf(audio, Object.getPrototypeOf(this))
      : audio;
  }
  Audio.prototype = Underlying.prototype;
  defineWrapper(patch, scope, 'Audio', Audio);
}

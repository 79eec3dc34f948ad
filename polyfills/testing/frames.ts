import { registryOf } from '../../adapters/object-url/registry.ts';
import type { Scope } from '../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../adapters/platform/simulated-dom.ts';
import { holds } from '../feature.ts';
import { installFeatures } from '../install.ts';
import { urlObjectURLs } from '../standard/url/object-urls.ts';
import { urlRegistry } from '../standard/url/registry.ts';
import { wrapMethod } from './capture/wrap-method.ts';
import { closingMethodOf } from './dom-internals.ts';

type Frame = Scope & { __blobwrightWatched?: boolean };

/** Records a frame's object URLs in the test's own table, for as long as the frame lives. */
function adopt(scope: Scope, frame: Frame): void {
  installFeatures([urlObjectURLs, urlRegistry], frame);
  const { entries } = registryOf(scope);
  const registry = registryOf(frame);
  const made: string[] = [];
  const record: typeof entries.set = (url, entry) => {
    made.push(url);
    entries.set(url, entry);
  };
  registry.entries.forEach((entry, url) => record(url, entry));
  registry.entries = {
    set: record,
    get: (url) => entries.get(url),
    delete: (url) => entries.delete(url),
    forEach: (visit) => entries.forEach(visit),
  };

  const forgetAll = (): void => made.splice(0).forEach((url) => entries.delete(url));
  frame.addEventListener('pagehide', forgetAll);
  // jsdom fires no `pagehide`, but closes the window of a frame that is removed.
  if (!isSimulatedDOM(scope)) return;
  wrapMethod(frame, closingMethodOf(frame), (_frame, proceed) => {
    forgetAll();
    return proceed();
  });
}

/**
 * Extends the registry to same-origin frames, such as an editor's, so that a leak there is listed.
 * A frame is found when a script reaches into it, or else when it is added or has loaded.
 */
export function watchFrames(scope: Scope, view: Frame = scope): void {
  const { document, HTMLIFrameElement } = view;
  if (!document || !HTMLIFrameElement) return;

  function visit(frame: Frame | null | undefined): void {
    // A frame of another origin throws, and is left alone.
    holds(() => {
      if (frame!.__blobwrightWatched || frame!.URL === scope.URL) return;
      Object.defineProperty(frame, '__blobwrightWatched', { value: true });
      adopt(scope, frame!);
      watchFrames(scope, frame!);
    });
  }

  // happy-dom's windows share their prototypes.
  const isPatched = view !== scope && HTMLIFrameElement === scope.HTMLIFrameElement;
  for (const name of isPatched ? [] : ['contentWindow', 'contentDocument']) {
    const { get } = Object.getOwnPropertyDescriptor(HTMLIFrameElement.prototype, name) ?? {};
    if (!get) continue;
    Object.defineProperty(HTMLIFrameElement.prototype, name, {
      get() {
        const found = get.call(this);
        visit(name === 'contentWindow' ? found : found?.defaultView);
        return found;
      },
    });
  }
  document.addEventListener('load', ({ target }) => visit(Object(target).contentWindow), true);

  // A frame's first document runs in the window that it gets when it is added.
  if (isSimulatedDOM(scope) || !view.MutationObserver) return;
  const frames = document.getElementsByTagName('iframe');
  const visitAll = (): void =>
    Array.from(frames).forEach((one) => visit(one.contentWindow as Frame | null));
  new view.MutationObserver(visitAll).observe(document, { childList: true, subtree: true });
}

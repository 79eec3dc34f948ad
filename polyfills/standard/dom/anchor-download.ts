import { lookUp, registryOf } from '../../../adapters/object-url/registry.ts';
import { dispatchClick, honoursDownload } from '../../../adapters/platform/links.ts';
import { POLYFILL_MARK } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { vendorSaveBlob } from '../../../adapters/platform/vendor.ts';
import type { Feature } from '../../feature.ts';
import { blobOfDataURL } from './blob-of-data-url.ts';
import { clickedLink, whenClickEnds } from './link-clicks.ts';

/** Saves the Blob behind a clicked download link. The engine handles all other links. */
function followLink(scope: Scope, click: Event): void {
  const link = clickedLink(scope, click);
  if (!link?.hasAttribute('download')) return;

  const { href } = link;
  const blob =
    blobOfDataURL(href, (parts, options) => new scope.Blob(parts, options)) ||
    lookUp(registryOf(scope), href);
  if (!blob) return;
  click.preventDefault();
  vendorSaveBlob(scope)!.call(scope.navigator, blob as Blob, link.download || 'download');
}

/**
 * `<a download>` for `blob:` and `data:` URLs in IE 10 to Edge 18, by `msSaveBlob`.
 * https://html.spec.whatwg.org/multipage/links.html#downloading-resources
 */
export const anchorDownload: Feature = {
  id: 'anchor.download',
  probe(scope) {
    // Edge 13 to 18 have the attribute, but ignore the name or fail on a Blob.
    if (vendorSaveBlob(scope))
      return POLYFILL_MARK in scope.document.createElement('a').dispatchEvent;
    return honoursDownload(scope);
  },
  requires: vendorSaveBlob,
  install(scope, patch) {
    const { prototype } = scope.HTMLAnchorElement;
    const watch = (target: Node): (() => void) =>
      whenClickEnds(target, (click) => followLink(scope, click));

    patch.accessor(
      prototype,
      'download',
      function () {
        return this.getAttribute('download') || '';
      },
      function (name) {
        this.setAttribute('download', name as string);
      },
    );

    // A capturing listener on the window sees each click in the document, by a person or a script.
    const onClick = (click: Event): unknown => setTimeout(watch(click.target as Node));
    scope.addEventListener('click', onClick, true);
    patch.onUndo(() => scope.removeEventListener('click', onClick, true));

    // A click on a detached anchor does not reach the window, so wrap `dispatchEvent` too.
    const { dispatchEvent } = prototype;
    patch.define(prototype, 'dispatchEvent', function (this: HTMLAnchorElement, event: Event) {
      if (event.type !== 'click') return dispatchEvent.call(this, event);
      // Send a cancelable click instead, so that we can stop the engine from following the link.
      if (!event.cancelable && this.hasAttribute('download')) {
        return dispatchClick(this, event.bubbles) || true;
      }
      const stopWatching = watch(this);
      const proceeded = dispatchEvent.call(this, event);
      stopWatching();
      return proceeded;
    });
    patch.define(prototype, 'click', function click(this: HTMLAnchorElement) {
      dispatchClick(this, true);
    });
  },
};

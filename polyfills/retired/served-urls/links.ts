import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { LINGER_MS } from '../../../adapters/save/page/elements.ts';
import { queueDownload } from '../../../adapters/save/queue-download.ts';
import type { Patcher } from '../../feature.ts';
import { clickedLink, whenClickEnds } from '../../standard/dom/link-clicks.ts';
import { capture, intercept } from './intercept.ts';
import { standInFor, type URLServer } from './server.ts';

/**
 * Stops the browser from following a link. If the click is not cancelable, removes `href` briefly.
 */
function preventNavigation(scope: Scope, link: HTMLAnchorElement, click: Event): void {
  click.preventDefault();
  if (click.defaultPrevented) return;
  const { href } = link;
  link.removeAttribute('href');
  scope.setTimeout(() => link.hasAttribute('href') || link.setAttribute('href', href));
}

/** Handles clicks on links to a server's URLs: downloads the file, or opens it. */
export function serveLinks(scope: Scope, patch: Patcher, server: URLServer): void {
  function follow(click: Event): void {
    const link = clickedLink(scope, click);
    if (!link || click.defaultPrevented || !server.serves(link.href)) return;

    const { href, target } = link;
    const name = link.getAttribute('download');
    preventNavigation(scope, link, click);
    server.open(href, (resource) => {
      if (!isBlob(resource, scope))
        throw new Error(`Cannot follow the link: ${href} is not a file`);
      if (name !== null) return queueDownload(resource, name);
      const standIn = standInFor(scope, href, resource);
      scope.setTimeout(standIn.release, LINGER_MS);
      scope.open(standIn.url, target || '_self');
    });
  }

  // Act only after the page's own click handlers have run, since they may change the link.
  capture(patch, scope, 'click', (click) => {
    scope.setTimeout(whenClickEnds(click.target as Node, follow));
  });

  // A click on a link outside the document never reaches the window, so listen on the link itself.
  function followDetached(this: HTMLAnchorElement, click: Event): void {
    if (!this.ownerDocument.documentElement.contains(this)) follow(click);
  }
  intercept(patch, scope.HTMLAnchorElement.prototype, 'href', {
    set(link, url, write) {
      if (server.serves(url)) link.addEventListener('click', followDetached, false);
      write(url);
    },
  });
}

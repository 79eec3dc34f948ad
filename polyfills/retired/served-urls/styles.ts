import type { Scope } from '../../../adapters/platform/scope.ts';
import { standInFor, type StandIn, type URLServer } from './server.ts';

/**
 * Swaps served URLs for stand-ins in the inline `background-image` of the document's elements.
 * Returns a function that stops it.
 */
export function serveBackgrounds(scope: Scope, server: URLServer): () => void {
  /** No event tells when a background has loaded, so the last stand-in of each URL stays alive. */
  const standIns: Record<string, StandIn | undefined> = Object.create(null);
  const requested: Record<string, ((standIn: string) => void)[] | undefined> = Object.create(null);

  function request(url: string, use: (standIn: string) => void): void {
    if ((requested[url] ||= []).push(use) > 1) return;
    server.open(url, (resource) => {
      const users = requested[url]!;
      delete requested[url];
      standIns[url]?.release();
      const standIn = (standIns[url] = standInFor(scope, url, resource));
      for (const user of users) user(standIn.url);
    });
  }

  function serve({ style }: HTMLElement): void {
    for (const quoted of style?.backgroundImage.match(/"[^"]*"/g) || []) {
      if (!server.serves(quoted.slice(1, -1))) continue;
      request(quoted.slice(1, -1), (standIn) => {
        const images = style.backgroundImage.split(quoted).join(`"${standIn}"`);
        style.setProperty(
          'background-image',
          images,
          style.getPropertyPriority('background-image'),
        );
      });
    }
  }

  function serveTree(root: HTMLElement): void {
    if (!root.querySelectorAll) return;
    serve(root);
    [].forEach.call(root.querySelectorAll('[style*="url("]'), serve);
  }

  const observer = new scope.MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') serve(target as HTMLElement);
      else [].forEach.call(addedNodes, serveTree);
    }
  });
  const changes = { subtree: true, childList: true, attributes: true, attributeFilter: ['style'] };
  observer.observe(scope.document, changes);
  serveTree(scope.document.documentElement);
  return () => observer.disconnect();
}

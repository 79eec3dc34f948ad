import { globalScope, type Scope } from '../platform/scope.ts';
import { objectURLs } from '../platform/vendor.ts';

/**
 * The live object URLs that Blobwright made for its own use, which no leak check should report.
 * The list is on the document, where other copies and the toolkit's harness find it.
 */
export function internalURLs({ document }: Scope = globalScope): Record<string, unknown> {
  return (Object(document).__blobwrightURLs ||= {});
}

/** Makes such a URL, and the function that revokes it. */
export function createInternalURL(blob: Blob, scope?: Scope): [url: string, revoke: () => void] {
  const urls = objectURLs(scope)!;
  const list = internalURLs(scope);
  // `watchObjectURLs` hears of the URL before we know its text.
  list.next = blob;
  const url = urls.createObjectURL(blob);
  list.next = list[url] = true;
  function revoke(): void {
    urls.revokeObjectURL(url);
    delete list[url];
  }
  return [url, revoke];
}

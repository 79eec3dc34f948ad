import { globalScope, type Scope } from '../platform/scope.ts';
import { objectURLs } from '../platform/vendor.ts';

/**
 * The live object URLs that Blobwright made for its own use, which no leak check should report.
 * The list is on the document, where other copies and the toolkit's harness find it.
 */
export function internalURLs({ document }: Scope = globalScope): Record<string, true | undefined> {
  return (Object(document).__blobwrightURLs ||= {});
}

/** On that list while such a URL is being made: the registry hears of it before we know its text. */
export const BEING_MADE = '';

/** Makes such a URL, and the function that revokes it. */
export function createInternalURL(blob: Blob, scope?: Scope): [url: string, revoke: () => void] {
  const urls = objectURLs(scope)!;
  const list = internalURLs(scope);
  let url: string;
  list[BEING_MADE] = true;
  try {
    url = urls.createObjectURL(blob);
  } finally {
    delete list[BEING_MADE];
  }
  list[url] = true;
  function revoke(): void {
    urls.revokeObjectURL(url);
    delete list[url];
  }
  return [url, revoke];
}

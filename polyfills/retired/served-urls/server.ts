import { createInternalURL } from '../../../adapters/object-url/internal-url.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { blobIn } from '../blobs/blob-in.ts';

export type Resource = Blob | MediaStream;

/** Resolves URLs that the engine cannot load correctly by itself, such as `filesystem:` URLs. */
export interface URLServer {
  serves(url: string): boolean;
  /** Calls back, possibly later, with the URL's content, or with `undefined` if there is none. */
  open(url: string, use: (resource: Resource | undefined) => void): void;
}

/** An ordinary object URL that the engine loads instead of a server's URL. */
export interface StandIn {
  url: string;
  release(): void;
}

/**
 * If there is no Blob, returns an already revoked URL, so that the engine reports its usual error.
 */
export function standInFor(scope: Scope, served: string, resource: Resource | undefined): StandIn {
  const found = isBlob(resource, scope);
  const [url, release] = createInternalURL(found ? resource : blobIn(scope, []), scope);
  if (!found) release();
  return { url: url + served.replace(/^[^#]*/, ''), release };
}

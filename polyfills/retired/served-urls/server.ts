import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { objectURLs } from '../../../adapters/platform/vendor.ts';
import { blobIn } from '../blobs/blob-in.ts';

export type Resource = Blob | MediaStream;

/** Answers for URLs that the engine cannot load, or would load wrongly. */
export interface URLServer {
  serves(url: string): boolean;
  /** Calls back at once or later, with nothing if the URL leads nowhere. */
  open(url: string, use: (resource: Resource | undefined) => void): void;
}

/** An object URL that the engine loads in the place of a served one. */
export interface StandIn {
  url: string;
  release(): void;
}

/** For anything but a Blob the stand-in is dead from the start, so that the engine reports the error. */
export function standInFor(scope: Scope, served: string, resource: Resource | undefined): StandIn {
  const urls = objectURLs(scope)!;
  const found = isBlob(resource, scope);
  const url = urls.createObjectURL(found ? resource : blobIn(scope, []));
  const release = (): void => urls.revokeObjectURL(url);
  if (!found) release();
  return { url: url + served.replace(/^[^#]*/, ''), release };
}

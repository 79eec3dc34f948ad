import { internalURLs } from './internal-url.ts';
import { now, registryOf, type RegistryEntry } from './registry.ts';

/** An object URL that has not been revoked. */
export interface LiveObjectURL {
  url: string;
  /** The Blob's size in bytes; undefined for a MediaSource. */
  size: number | undefined;
  type: string | undefined;
  /** Milliseconds since the URL was made. */
  age: number;
  /** The stack trace of the call that made it, if `trace` was on at the time. */
  stack: string | undefined;
}

export interface ListObjectURLsOptions {
  /** Turns stack traces on or off for URLs made from now on. Each trace takes time to capture. */
  trace?: boolean;
}

/**
 * The live object URLs of this global, oldest first: those of `objectURL`, and all others made
 * since the registry was installed. Those that Blobwright makes for its own use are left out.
 *
 * @example
 * beforeAll(() => listObjectURLs({ trace: true }));
 * afterEach(() => expect(listObjectURLs()).toEqual([]));
 */
export function listObjectURLs({ trace }: ListObjectURLsOptions = {}): LiveObjectURL[] {
  const registry = registryOf();
  if (trace !== undefined) registry.trace = trace;
  const internal = internalURLs();
  const live: LiveObjectURL[] = [];
  registry.entries.forEach((entry, url) => {
    if (!internal[url] && !entry.via) live.push(describeURL(url, entry));
  });
  return live;
}

export function describeURL(url: string, { source, created, stack }: RegistryEntry): LiveObjectURL {
  const { size, type } = source as Partial<Blob>;
  return { url, size, type, age: now() - created, stack };
}

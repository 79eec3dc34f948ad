import { now, registryOf } from './registry.ts';

/** An object URL that has not been revoked. */
export interface LiveObjectURL {
  url: string;
  /** Of its Blob; undefined for a MediaSource. */
  size: number | undefined;
  type: string | undefined;
  /** In milliseconds. */
  age: number;
  /** Where it was made, if `trace` was on at the time. */
  stack: string | undefined;
}

export interface ListObjectURLsOptions {
  /** Starts or stops recording where each later URL is made, which costs a stack trace a URL. */
  trace?: boolean;
}

/**
 * The live object URLs of this global, oldest first: those of `objectURL`, and all others made
 * since the registry was installed.
 *
 * @example
 * beforeAll(() => listObjectURLs({ trace: true }));
 * afterEach(() => expect(listObjectURLs()).toEqual([]));
 */
export function listObjectURLs({ trace }: ListObjectURLsOptions = {}): LiveObjectURL[] {
  const registry = registryOf();
  if (trace !== undefined) registry.trace = trace;
  const listedAt = now();
  const live: LiveObjectURL[] = [];
  registry.entries.forEach(({ source, created, stack, internal, via }, url) => {
    if (internal || via) return;
    const { size, type } = source as Partial<Blob>;
    live.push({ url, size, type, age: listedAt - created, stack });
  });
  return live;
}

/** A global object: a window, a worker, Node's or Deno's global, or a jsdom window. */
export type Scope = typeof globalThis;

/** The global object that this code runs in. */
export const globalScope: Scope = typeof globalThis === 'object' ? globalThis : self;

interface Builtins {
  buffer: { Blob: typeof Blob };
  'stream/web': { ReadableStream: typeof ReadableStream };
}

/** What we use of Node's `process`, declared here so that no browser code needs Node's types. */
export interface WithProcess {
  process?: {
    platform: string;
    getBuiltinModule?<Name extends keyof Builtins>(name: Name): Builtins[Name];
  };
}

/**
 * The ReadableStream that a scope's code can use. A jsdom window has none, so it gets Node's.
 * Jest hides that global too, so the last resort is Node's module.
 */
export function readableStreamOf(scope: Scope): typeof ReadableStream | undefined {
  return (
    scope.ReadableStream ||
    globalScope.ReadableStream ||
    (globalScope as WithProcess).process?.getBuiltinModule?.('stream/web').ReadableStream
  );
}

/** What `endings: 'native'` stands for on this system. */
export function nativeLineEnding(scope: Scope): string {
  return /^win/i.test(scope.navigator?.platform || (scope as WithProcess).process?.platform || '')
    ? '\r\n'
    : '\n';
}

import type { WithProcess } from './node-process.ts';
import { globalScope, type Scope } from './scope.ts';

/**
 * The ReadableStream that a scope's code can use. A jsdom window has none, so it gets that of the
 * Node around it, which Jest hides from the global too.
 */
export function readableStreamOf(scope: Scope): typeof ReadableStream | undefined {
  return (
    scope.ReadableStream ||
    globalScope.ReadableStream ||
    (globalScope as WithProcess).process?.getBuiltinModule?.('stream/web').ReadableStream
  );
}

import { globalScope, type Scope } from '../../adapters/platform/scope.ts';

type NodeBuffer = Uint8Array<ArrayBuffer> & { toString(encoding: 'latin1' | 'utf8'): string };

/** What we use of Node's modules, declared here so that no browser code needs Node's types. */
interface NodeModules {
  buffer: Pick<Scope, 'Blob' | 'File'> & {
    Buffer: { from(source: ArrayBuffer | Uint8Array | string, encoding?: 'latin1'): NodeBuffer };
  };
  module: {
    createRequire(from: string): { cache: Record<string, { exports: unknown } | undefined> };
  };
  'stream/web': Pick<Scope, 'ReadableStream' | 'WritableStream'>;
  timers: Pick<Scope, 'setTimeout' | 'clearTimeout'>;
  url: Pick<Scope, 'URL' | 'URLSearchParams'>;
  util: { types: { isProxy(value: unknown): boolean } };
  vm: { runInThisContext(code: 'globalThis'): Scope };
  worker_threads: { Worker: new (source: string, options: object) => { terminate(): unknown } };
}

interface NodeProcess {
  getBuiltinModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name];
}

const processOf = (scope: Scope): Partial<NodeProcess> | undefined => Object(scope).process;

const nodeProcess = processOf(globalScope);

export const hasNode = !!nodeProcess?.getBuiltinModule;

/**
 * Loads a Node module without an import, which would break bundlers for browsers. Jest substitutes
 * its own `module`; pass `nodeGlobal()` as `from` to get the real one.
 */
export function nodeModule<Name extends keyof NodeModules>(
  name: Name,
  from?: Scope,
): NodeModules[Name] {
  return (from ? processOf(from) : nodeProcess)!.getBuiltinModule!(name);
}

/** Node's own global object, which Jest hides behind the window. */
export function nodeGlobal(): Scope {
  return nodeModule('vm').runInThisContext('globalThis');
}

// Taken at load, before a test can install fake timers.
const { setTimeout } = hasNode ? nodeModule('timers') : globalScope;

/** Resolves in a later task, also under fake timers. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

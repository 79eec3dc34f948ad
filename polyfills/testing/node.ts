import { globalScope, type Scope } from '../../adapters/platform/scope.ts';

type NodeBuffer = Uint8Array<ArrayBuffer> & { toString(encoding: 'latin1' | 'utf8'): string };

/** What we use of Node's modules, declared here so that no browser code needs Node's types. */
interface NodeModules {
  buffer: Pick<Scope, 'Blob' | 'File'> & {
    Buffer: { from(source: ArrayBuffer | Uint8Array | string, encoding?: 'latin1'): NodeBuffer };
  };
  'stream/web': Pick<Scope, 'ReadableStream' | 'WritableStream'>;
  timers: Pick<Scope, 'setTimeout' | 'clearTimeout'>;
  url: Pick<Scope, 'URL' | 'URLSearchParams'>;
  util: { types: { isProxy(value: unknown): boolean } };
  vm: { runInThisContext(code: 'globalThis'): Scope };
}

interface NodeProcess {
  getBuiltinModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name];
}

const nodeProcess = (globalScope as { process?: Partial<NodeProcess> }).process;

export const hasNode = !!nodeProcess?.getBuiltinModule;

/** A module of Node's, without an import that a bundler for browsers would trip over. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  return nodeProcess!.getBuiltinModule!(name);
}

/** Node's own global object, which Jest hides behind the window. */
export function nodeGlobal(): Scope {
  return nodeModule('vm').runInThisContext('globalThis');
}

/** Whether a scope has a DOM that is written in JavaScript and runs in Node. Electron's is not. */
export function isSimulatedDOM({ document, Node }: Scope): boolean {
  return hasNode && !!document && !/\[native code/.test(String(Node));
}

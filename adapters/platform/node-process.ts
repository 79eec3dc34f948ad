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

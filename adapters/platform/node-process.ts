/** What we use of Node's `process`, declared here so that no browser code needs Node's types. */
export interface WithProcess {
  process?: {
    platform: string;
    getBuiltinModule?(name: 'stream/web'): { ReadableStream: typeof ReadableStream };
  };
}

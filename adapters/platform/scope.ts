/** A global object: a window, a worker, Node's or Deno's global, or a jsdom window. */
export type Scope = typeof globalThis;

/** The global object that this code runs in. */
export const globalScope: Scope = typeof globalThis === 'object' ? globalThis : self;

import { globalScope, type Scope } from '../platform/scope.ts';

/** What the registry knows of a live object URL. Copies of Blobwright share these: only add fields. */
export interface RegistryEntry {
  source: Blob | MediaSource | MediaStream;
  /** From `Date.now()`. */
  created: number;
  /** Where the URL was made, if `trace` was on. */
  stack?: string;
}

/** The live object URLs of one global. A dictionary, since it must work where Map is missing. */
export interface Registry {
  entries: Record<string, RegistryEntry | undefined>;
  trace?: boolean;
}

/** The look-up that the polyfill puts on `URL`. It carries the registry, so that copies share it. */
export type RegistryLookUp = ((url: string) => RegistryEntry['source'] | undefined) & {
  registry?: Registry;
};

const createRegistry = (): Registry => ({ entries: Object.create(null) });

let ownRegistry: Registry | undefined;

/** The registry that is installed in a scope; else this copy's, which only `objectURL` fills. */
export function registryOf(scope: Scope = globalScope): Registry {
  const installed = (scope.URL as { getFromObjectURL?: RegistryLookUp } | undefined)
    ?.getFromObjectURL?.registry;
  return (
    installed || (scope === globalScope ? (ownRegistry ||= createRegistry()) : createRegistry())
  );
}

/** A blob URL as the URL parser leaves it: trimmed, without tabs and line breaks, `blob:` in lower case. */
export function canonicalURL(url: unknown): string {
  const parts = /^[\0- ]*blob:([^]*[^\0- ])/i.exec(String(url).replace(/[\t\n\r]/g, ''));
  return parts ? 'blob:' + parts[1] : '';
}

export function remember(registry: Registry, url: string, source: RegistryEntry['source']): void {
  const stack = registry.trace ? new Error().stack : undefined;
  registry.entries[url] = { source, created: Date.now(), stack };
}

/** A URL with a fragment still resolves, but revoking it does nothing. */
export function forget(registry: Registry, url: unknown): void {
  delete registry.entries[canonicalURL(url)];
}

export function lookUp(registry: Registry, url: unknown): RegistryEntry['source'] | undefined {
  return registry.entries[canonicalURL(url).split('#')[0]!]?.source;
}

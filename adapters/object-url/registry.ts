import { globalScope, type Scope } from '../platform/scope.ts';
import { createTable, type Table } from './table.ts';

/** What the registry knows of a live object URL. Copies of Blobwright share these: only add fields. */
export interface RegistryEntry {
  source: Blob | MediaSource | MediaStream;
  /** From `Date.now()`. */
  created: number;
  /** Where the URL was made, if `trace` was on. */
  stack?: string;
}

/** The live object URLs of one global. */
export interface Registry {
  entries: Table<RegistryEntry>;
  trace?: boolean;
}

/** The look-up that the polyfill puts on `URL`. It carries the registry, so that copies share it. */
export type RegistryLookUp = ((url: string) => RegistryEntry['source'] | undefined) & {
  registry?: Registry;
};

const createRegistry = (): Registry => ({ entries: createTable() });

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

/** What an engine looks up for a blob URL: its canonical form, less the fragment. */
export function keyOf(url: string): string {
  return canonicalURL(url).split('#')[0]!;
}

export function remember(registry: Registry, url: string, source: RegistryEntry['source']): void {
  const stack = registry.trace ? new Error().stack : undefined;
  registry.entries.set(url, { source, created: Date.now(), stack });
}

/** Returns the URL as parsed. One with a fragment still resolves, but revoking it does nothing. */
export function forget({ entries }: Registry, url: string): string {
  // A URL is nearly always written as it was made, which saves parsing it.
  if (entries.delete(url)) return url;
  const parsed = canonicalURL(url);
  entries.delete(parsed);
  return parsed;
}

export function lookUp({ entries }: Registry, url: string): RegistryEntry['source'] | undefined {
  return (entries.get(url) || entries.get(keyOf(url)))?.source;
}

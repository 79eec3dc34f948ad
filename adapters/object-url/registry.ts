import { globalScope, type Scope } from '../platform/scope.ts';
import { canonicalURL, keyOf } from './blob-url.ts';
import { relatedWindows } from './related-windows.ts';
import { createTable, type Table } from './table.ts';

/** What the registry knows of a live object URL. Copies of Blobwright share these: only add fields. */
export interface RegistryEntry {
  source: Blob | MediaSource | MediaStream;
  /** From `Date.now()`. */
  created: number;
  /** Where the URL was made, if `trace` was on. */
  stack?: string;
  /** An adapter made the URL for its own use, and will revoke it. */
  internal?: boolean;
  /** The worker, or a worker's parent, that told of the URL. `source` is then a clone. */
  via?: object;
}

/** The live object URLs of one global. */
export interface Registry {
  entries: Table<RegistryEntry>;
  /** That global. A registry that an earlier version installed lacks it. */
  scope?: Scope;
  trace?: boolean;
  /** `blobwright/registry-workers` has hooked `entries`. */
  sharedWithWorkers?: boolean;
}

/** The look-up that the polyfill puts on `URL`. It carries the registry, so that copies share it. */
export type RegistryLookUp = ((url: string) => RegistryEntry['source'] | undefined) & {
  registry?: Registry;
};

/** Taken at load, so that a test's mock of `Date` is neither called nor used up. */
export const now = Date.now;

const createRegistry = (scope: Scope): Registry => ({ entries: createTable(), scope });

let ownRegistry: Registry | undefined;

function installedIn({ URL }: Scope): Registry | undefined {
  return (URL as { getFromObjectURL?: RegistryLookUp } | undefined)?.getFromObjectURL?.registry;
}

/** The registry that is installed in a scope; else this copy's, which only `objectURL` fills. */
export function registryOf(scope: Scope = globalScope): Registry {
  const installed = installedIn(scope);
  if (installed) return installed;
  return scope === globalScope ? (ownRegistry ||= createRegistry(scope)) : createRegistry(scope);
}

export function remember(registry: Registry, url: string, source: RegistryEntry['source']): void {
  const stack = registry.trace ? new Error().stack : undefined;
  registry.entries.set(url, { source, created: now(), stack });
}

/** The entries that hold a key: those of `registry`, or else those of a related window. */
function entriesWith(key: string, { entries, scope }: Registry): Registry['entries'] | undefined {
  if (entries.get(key)) return entries;
  return relatedWindows(scope || globalScope)
    .map((view) => installedIn(view)?.entries)
    .filter((others) => others?.get(key))[0];
}

/** Returns the URL as parsed. One with a fragment still resolves, but revoking it does nothing. */
export function forget(registry: Registry, url: string): string {
  // A URL is nearly always written as it was made, which saves parsing it.
  if (registry.entries.delete(url)) return url;
  const parsed = canonicalURL(url);
  entriesWith(parsed, registry)?.delete(parsed);
  return parsed;
}

export function lookUp(registry: Registry, url: string): RegistryEntry['source'] | undefined {
  const entry = registry.entries.get(url);
  if (entry) return entry.source;
  const key = keyOf(url);
  return entriesWith(key, registry)?.get(key)!.source;
}

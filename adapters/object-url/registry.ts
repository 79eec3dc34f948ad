import { globalScope, type Scope } from '../platform/scope.ts';
import { canonicalURL, keyOf } from './blob-url.ts';
import { relatedWindows } from './related-windows.ts';
import { createTable, type Table } from './table.ts';

/** One live object URL. Different versions of Blobwright share these, so only ever add fields. */
export interface RegistryEntry {
  source: Blob | MediaSource | MediaStream;
  /** From `Date.now()`. */
  created: number;
  /** Where the URL was made, if `trace` was on. */
  stack?: string;
  /** The worker, or a worker's parent, that sent us this entry. `source` is then a clone. */
  via?: object;
}

export type Watcher = (url: string, entry: RegistryEntry, isLive: boolean) => void;

/** The live object URLs of one global. */
export interface Registry {
  entries: Table<RegistryEntry>;
  /** The global that owns the URLs. */
  scope: Scope;
  trace?: boolean;
  /** Set once `watchObjectURLs` has hooked `entries`. */
  watchers?: Watcher[];
  /** `blobwright/registry-workers` has hooked `entries`. */
  sharedWithWorkers?: boolean;
}

/** `URL.getFromObjectURL`. Other copies of Blobwright find the shared registry on it. */
export type RegistryLookUp = ((url: string) => RegistryEntry['source'] | undefined) & {
  registry?: Registry;
};

/** Saved at load time, so that we never call a test's mock of `Date.now`. */
export const now = Date.now;

const createRegistry = (scope: Scope): Registry => ({ entries: createTable(), scope });

let ownRegistry: Registry | undefined;

function installedIn({ URL }: Scope): Registry | undefined {
  return (URL as { getFromObjectURL?: RegistryLookUp } | undefined)?.getFromObjectURL?.registry;
}

/**
 * The registry installed in a scope. If there is none, a private one that only `objectURL` fills.
 */
export function registryOf(scope: Scope = globalScope): Registry {
  const installed = installedIn(scope);
  if (installed) return installed;
  return scope === globalScope ? (ownRegistry ||= createRegistry(scope)) : createRegistry(scope);
}

export function remember(registry: Registry, url: string, source: RegistryEntry['source']): void {
  const stack = registry.trace ? new Error().stack : undefined;
  registry.entries.set(url, { source, created: now(), stack });
}

/** Finds the table that has `key`: our own, or else that of a same-origin frame or window. */
function entriesWith(key: string, { entries, scope }: Registry): Registry['entries'] | undefined {
  if (entries.get(key)) return entries;
  return relatedWindows(scope)
    .map((view) => installedIn(view)?.entries)
    .filter((others) => others?.get(key))[0];
}

/**
 * Removes a URL and returns it normalized. A URL with a fragment is not removed:
 * https://w3c.github.io/FileAPI/#dfn-revokeObjectURL
 */
export function forget(registry: Registry, url: string): string {
  // Fast path: callers nearly always pass the exact string that they were given.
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

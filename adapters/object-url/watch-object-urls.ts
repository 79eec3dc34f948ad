import { internalURLs } from './internal-url.ts';
import { describeURL, type LiveObjectURL } from './list-object-urls.ts';
import { registryOf, type Registry, type Watcher } from './registry.ts';

/** Each is called during the call that makes or revokes the URL. */
export interface ObjectURLListeners {
  onCreate?: (created: LiveObjectURL) => void;
  /** Also called for a URL that was made before the watch began. */
  onRevoke?: (revoked: LiveObjectURL) => void;
}

/**
 * Tells of each URL that `listObjectURLs` would list, as it comes and goes. Returns a function that
 * stops the watch.
 *
 * @example
 * const stop = watchObjectURLs({ onRevoke: ({ url, age }) => console.log(`${url} lived ${age} ms`) });
 */
export function watchObjectURLs({ onCreate, onRevoke }: ObjectURLListeners): () => void {
  const registry = registryOf();
  const watcher: Watcher = (url, entry, isLive) => {
    const internal = internalURLs();
    if (entry.via || internal[url] || internal.next === entry.source) return;
    try {
      (isLive ? onCreate : onRevoke)?.(describeURL(url, entry));
    } catch (error) {
      // As with an event listener, the error is reported and does not reach the app's own call.
      setTimeout(() => {
        throw error;
      });
    }
  };
  if (!registry.watchers) hookEntries(registry);
  registry.watchers = (registry.watchers || []).concat(watcher);
  return () => {
    registry.watchers = registry.watchers!.filter((other) => other !== watcher);
  };
}

/** Hooks the table and not `URL`, which also covers `objectURL` and a revoke in a frame or worker. */
function hookEntries(registry: Registry): void {
  const { entries } = registry;
  const { set, delete: remove } = entries;
  const tell: Watcher = (...change) => registry.watchers!.forEach((watcher) => watcher(...change));

  entries.set = (url, entry) => {
    const isNew = !entries.get(url);
    set.call(entries, url, entry);
    if (isNew) tell(url, entry, true);
  };
  entries.delete = (url) => {
    const entry = entries.get(url);
    const wasLive = remove.call(entries, url);
    if (entry) tell(url, entry, false);
    return wasLive;
  };
}

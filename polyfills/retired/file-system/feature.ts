import type { Scope } from '../../../adapters/platform/scope.ts';
import { vendorFileSystem } from '../../../adapters/platform/vendor.ts';
import type { Feature, Patcher } from '../../feature.ts';
import { defineAlias, defineMissing, hasAll } from '../members.ts';
import { serveURLs } from '../served-urls/serve-urls.ts';
import type { URLServer } from '../served-urls/server.ts';
import { serveBackgrounds } from '../served-urls/styles.ts';
import { Database } from './database.ts';
import { createLocalFileSystem } from './local-file-system.ts';
import { snapshot } from './operations.ts';
import { createStorageInfo, createStorageQuota } from './quota.ts';
import { originOf, parseURL } from './url.ts';

const NAMES = ['requestFileSystem', 'resolveLocalFileSystemURL'];
const PREFIXED_NAMES = ['webkitRequestFileSystem', 'webkitResolveLocalFileSystemURL'];

function fileServer(database: Database): URLServer {
  return {
    serves: (url) => parseURL(url)?.origin === originOf(database.scope),
    open(url, use) {
      database.perform(snapshot(parseURL(url)!.path), use, () => use(undefined));
    },
  };
}

/** Installs the file system on IndexedDB, under the prefixed names. */
function installOwn(scope: Scope, patch: Patcher): void {
  const database = new Database(scope);
  const server = fileServer(database);
  const local = createLocalFileSystem(database);
  patch.onUndo(() => database.close());
  serveURLs(scope, patch, server);

  // The MutationObserver for styles is costly, so start it only when the page uses the file system.
  let mayWatch = !!(scope.document && scope.MutationObserver);
  patch.onUndo(() => (mayWatch = false));
  const watching =
    <Args extends unknown[]>(method: (...args: Args) => void) =>
    (...args: Args): void => {
      if (mayWatch) patch.onUndo(serveBackgrounds(scope, server));
      mayWatch = false;
      method(...args);
    };

  patch.define(scope, PREFIXED_NAMES[0]!, watching(local.requestFileSystem));
  patch.define(scope, PREFIXED_NAMES[1]!, watching(local.resolveLocalFileSystemURL));
  defineMissing(patch, scope, { TEMPORARY: 0, PERSISTENT: 1 });
  defineMissing(patch, scope.navigator, {
    webkitTemporaryStorage: createStorageQuota(database, false),
    webkitPersistentStorage: createStorageQuota(database, true),
  });
}

/**
 * The sandboxed file system. Chromium has a native one, and only gets the unprefixed names.
 * https://www.w3.org/TR/2012/WD-file-system-api-20120417/
 */
export const fileSystem: Feature = {
  id: 'retired.file-system',
  probe: (scope) => hasAll(scope, NAMES.concat(PREFIXED_NAMES)),
  requires(scope) {
    if (vendorFileSystem(scope)) return true;
    const { IDBIndex, IDBKeyRange, File, FileReader, location } = scope;
    // IE 10, IE 11 and Edge 18 have neither `getAll` nor array keys in IndexedDB.
    const isCapable = 'getAll' in IDBIndex.prototype && IDBKeyRange.only([0]);
    return isCapable && 'indexedDB' in scope && location && FileReader && new File([], '');
  },
  install(scope, patch) {
    if (!vendorFileSystem(scope)) installOwn(scope, patch);
    NAMES.forEach((name, index) => {
      const prefixed: unknown = Object(scope)[PREFIXED_NAMES[index]!];
      defineAlias(patch, scope, name, () => prefixed);
    });
    if ('webkitTemporaryStorage' in scope.navigator) {
      defineMissing(patch, scope, { webkitStorageInfo: createStorageInfo(scope) });
    }
  },
};

import type { Scope } from '../../../adapters/platform/scope.ts';
import type { StorageInfo, StorageQuota } from '../types.ts';
import type { Callback, Database } from './database.ts';
import { usage } from './operations.ts';

/** The free space that we assume where there is no `navigator.storage.estimate`: 1 GiB. */
const ASSUMED_FREE_BYTES = 0x40000000;

/** How many more bytes the engine would let this origin store. */
export function estimateFreeSpace(
  { navigator, setTimeout }: Scope,
  next: (bytes: number) => void,
): void {
  // Call `next` in a new task, so that an exception in it is not turned into a promise rejection.
  const report = (bytes: number): unknown => setTimeout(() => next(bytes));
  const assume = (): unknown => report(ASSUMED_FREE_BYTES);
  if (!navigator.storage?.estimate) return void assume();
  navigator.storage
    .estimate()
    .then(
      ({ quota = ASSUMED_FREE_BYTES, usage = 0 }) => report(Math.max(0, quota - usage)),
      assume,
    );
}

export function createStorageQuota(database: Database, persistent: boolean): StorageQuota {
  const { scope } = database;
  const query: StorageQuota['queryUsageAndQuota'] = (onSuccess, onError) => {
    const report = (used: number): void =>
      estimateFreeSpace(scope, (free) => onSuccess?.(used, used + free));
    database.perform(usage(), report, onError as Callback<Error>);
  };
  return {
    queryUsageAndQuota: query,
    requestQuota(bytes, onSuccess, onError) {
      // Don't wait for the result: Firefox prompts the user, who may never answer.
      // https://storage.spec.whatwg.org/#dom-storagemanager-persist
      if (persistent) scope.navigator.storage?.persist?.().then(undefined, () => false);
      query((_, quota) => onSuccess?.(Math.min(Number(bytes) || 0, quota)), onError);
    },
  };
}

/**
 * `webkitStorageInfo`, built on `navigator.webkitTemporaryStorage` and `webkitPersistentStorage`.
 */
export function createStorageInfo({ navigator }: Scope): StorageInfo {
  const storageOf = (type: number): StorageQuota =>
    Object(navigator)[type ? 'webkitPersistentStorage' : 'webkitTemporaryStorage'];
  return {
    TEMPORARY: 0,
    PERSISTENT: 1,
    queryUsageAndQuota: (type, ...rest) => storageOf(type).queryUsageAndQuota(...rest),
    requestQuota: (type, ...rest) => storageOf(type).requestQuota(...rest),
  };
}

import { platformError } from '../../../adapters/platform/errors.ts';
import type { Callback, Database, Operation } from './database.ts';
import { FileSystem, type Entry } from './entries.ts';
import { ROOT_NAMES } from './schema.ts';
import { checkNames, find, refusal } from './tree.ts';
import { originOf, parseURL } from './url.ts';

/** The two functions through which a page reaches its file systems. */
export interface LocalFileSystem {
  requestFileSystem(
    type: number,
    size: number,
    onSuccess: Callback<FileSystem>,
    onError?: Callback<Error>,
  ): void;
  resolveLocalFileSystemURL(
    url: string,
    onSuccess: Callback<Entry>,
    onError?: Callback<Error>,
  ): void;
}

export function createLocalFileSystem(database: Database): LocalFileSystem {
  const request = (type: number): Operation<FileSystem> => ({
    action: 'open the file system',
    run(_, finish) {
      const rootName = ROOT_NAMES[type | 0];
      if (!rootName) throw refusal(`the type ${type} is neither TEMPORARY nor PERSISTENT`);
      finish(new FileSystem(database, rootName));
    },
  });

  const resolve = (url: string): Operation<Entry> => ({
    action: `resolve ${url}`,
    run(transaction, finish) {
      const parsed = parseURL(url);
      if (!parsed) throw platformError('EncodingError', 'it is not a URL that toURL() would give');
      const { origin, path } = parsed;
      if (origin !== originOf(database.scope)) {
        throw platformError('SecurityError', 'it belongs to another origin');
      }
      checkNames(path);
      find(transaction, path, ({ isDirectory }) =>
        finish(new FileSystem(database, path[0]!)._entryAt(path, isDirectory)),
      );
    },
  });

  return {
    // The size is ignored, as in Chromium. Only the origin's quota limits the file system.
    requestFileSystem(type, _size, onSuccess, onError) {
      database.perform(request(type), onSuccess, onError);
    },
    resolveLocalFileSystemURL(url, onSuccess, onError) {
      database.perform(resolve(String(url)), onSuccess, onError);
    },
  };
}

import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, posix } from 'node:path';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** A module's path without its extension, which is the same in the sources and in each tree of dist/. */
const moduleAt = (path) => path.replace(/^.*dist\/esm\/(.*)\.(js|d\.ts)$/, '$1');

function entriesFor([subpath, conditions]) {
  if (!conditions.import) return [];
  const module = moduleAt(conditions.import);
  const stars = subpath.includes('*') ? readdirSync(dirname(module)) : [''];
  return stars
    .map((file) => basename(file, '.ts'))
    .map((star) => ({
      specifier: posix.join(manifest.name, subpath.replace('*', star)),
      module: module.replace('*', star),
      // The features export what `auto` does, and a file apiece would take 150 kB on disk.
      typesModule: moduleAt(conditions.types?.import ?? conditions.import).replace('*', star),
      forBrowsers: 'webpack' in conditions,
    }));
}

/** Every entry point. The manifest's `exports` is the one list of them. */
export const entries = Object.entries(manifest.exports).flatMap(entriesFor);
export const browserEntries = entries.filter((entry) => entry.forBrowsers);
export const nodeEntries = entries.filter((entry) => !entry.forBrowsers);
export const commandModule = moduleAt(manifest.bin.blobwright);

/** `require('file-saver')` returns the function itself, so its replacement must too. */
export const FUNCTION_MODULE = 'adapters/file-saver';

/** For these, `require` returns the default export. Apps assign their settings to streamsaver's. */
export const DEFAULT_MODULES = [FUNCTION_MODULE, 'adapters/streamsaver'];

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** What names a module in every tree of dist/, and its source: a path without an ending. */
const moduleAt = (path) => path.replace(/^.*dist\/esm\/(.*)\.js$/, '$1');

function entriesFor([subpath, conditions]) {
  if (!conditions.import) return [];
  const module = moduleAt(conditions.import);
  const stars = subpath.includes('*') ? readdirSync(dirname(module)) : [''];
  return stars
    .map((file) => basename(file, '.ts'))
    .map((star) => ({
      specifier: posix.join(manifest.name, subpath.replace('*', star)),
      module: module.replace('*', star),
      forBrowsers: 'webpack' in conditions,
    }));
}

/** Every entry point. The manifest's `exports` is the one list of them. */
export const entries = Object.entries(manifest.exports).flatMap(entriesFor);
export const browserEntries = entries.filter((entry) => entry.forBrowsers);
export const commandModule = moduleAt(manifest.bin.blobwright);

/** `require('file-saver')` is the function itself, and so must be what stands in for it. */
export const FUNCTION_MODULE = 'adapters/file-saver';

const signposts = browserEntries
  .filter(({ specifier }) => specifier !== manifest.name)
  .map(({ specifier, module }) => ({ folder: posix.relative(manifest.name, specifier), module }));

/** Gives each entry a folder with a package.json, for the resolvers that ignore `exports`. */
export const entryFolders = {
  name: 'entry-folders',
  writeBundle() {
    for (const { folder, module } of signposts) {
      const pathIn = (tree) => posix.relative(folder, `dist/${tree}/${module}`);
      const signpost = {
        // This also is the nearest package.json for the sources in polyfills/.
        type: 'module',
        main: `${pathIn('es5-cjs')}.js`,
        // webpack 4 follows `module` for `require` too, which would then not give the function.
        module: module === FUNCTION_MODULE ? undefined : `${pathIn('es5-esm')}.js`,
        types: `${pathIn('cjs')}.d.ts`,
      };
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, 'package.json'), `${JSON.stringify(signpost, null, 2)}\n`);
    }
  },
};

/** A file of an earlier build must not end up in the package. */
export function removeEarlierBuild() {
  const paths = ['dist', 'features', ...signposts.map(({ folder }) => `${folder}/package.json`)];
  for (const path of paths) rmSync(path, { recursive: true, force: true });
}

// Gives each entry a folder with a package.json, for the resolvers that ignore `exports`.
// Usage: node dev/build/entry-folders.mjs [FOLDER | --remove]
import { mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { browserEntries, DEFAULT_MODULES } from './entries.mjs';

const entries = browserEntries
  .map((entry) => ({ ...entry, folder: posix.relative('blobwright', entry.specifier) }))
  .filter(({ folder }) => folder);

function write(root) {
  for (const { folder, module, typesModule } of entries) {
    const pathIn = (tree, name = module) => posix.relative(folder, `dist/${tree}/${name}`);
    const manifest = {
      // While it exists, this is also the nearest package.json for the sources in polyfills/.
      type: 'module',
      main: `${pathIn('cjs')}.js`,
      // webpack 4 follows `module` for `require` too, which would then not give the default.
      module: DEFAULT_MODULES.includes(module) ? undefined : `${pathIn('es5-esm')}.js`,
      types: `${pathIn('cjs', typesModule)}.d.ts`,
    };
    mkdirSync(join(root, folder), { recursive: true });
    writeFileSync(join(root, folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  }
}

function remove() {
  for (const { folder } of entries) {
    rmSync(join(folder, 'package.json'));
    for (let path = folder; path !== '.' && !readdirSync(path).length; path = posix.dirname(path)) {
      rmdirSync(path);
    }
  }
}

const [argument = '.'] = process.argv.slice(2);
if (argument === '--remove') remove();
else write(argument);

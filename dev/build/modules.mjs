import { mkdirSync, writeFileSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import nodeResolve from '@rollup/plugin-node-resolve';
import { isExternal, packageOf } from './built-in.mjs';
import { browserEntries, commandModule, DEFAULT_MODULES, nodeEntries } from './entries.mjs';
import { functionsAsVariables } from './functions-as-variables.mjs';
import { macros } from './macros.mjs';
import { shorten } from './shorten.mjs';
import { lowerModules, stripTypes } from './syntax.mjs';

/** The toolkit imports the adapters by the package's name, which dist/cjs could not resolve. */
const redirect = {
  name: 'redirect',
  resolveId: (id) => (id === 'blobwright' ? resolve('adapters/index.ts') : null),
};

const json = {
  name: 'json',
  transform: (code, id) =>
    id.endsWith('.json') ? `export default ${JSON.stringify(JSON.parse(code))};` : null,
};

const EXPORT_THE_DEFAULT = `module.exports = exports.default;
module.exports.default = module.exports;`;

const markCommonJS = {
  name: 'mark-commonjs',
  generateBundle() {
    const sideEffects = ['./polyfills/entries/**', './vendor/core-js*.js'];
    const source = JSON.stringify({ type: 'commonjs', sideEffects });
    this.emitFile({ type: 'asset', fileName: 'package.json', source });
  },
};

/**
 * The file that a module must go to, if any. The other modules share a file if the same entries
 * use them, since a file takes 4 kB on disk however small it is.
 */
function fileFor(id, { isEntry }) {
  // The parts of `es5` each take only some of core-js.
  if (packageOf(id) === 'core-js') return undefined;
  if (packageOf(id)) return `vendor/${packageOf(id).replace('@', '').replace('/', '-')}`;
  if (id === '\0commonjsHelpers.js') return 'vendor/commonjs';
  if (isEntry || id.startsWith('\0')) return undefined;

  const path = relative('.', id).replaceAll('\\', '/').replace(/\.ts$/, '');
  // What installs on import must run in order, and match `sideEffects`.
  return path.startsWith('polyfills/entries/') ? path : undefined;
}

function chunkFileName({ name, moduleIds }) {
  if (name.includes('/')) return '[name].js';
  return moduleIds.some((id) => packageOf(id) === 'core-js')
    ? 'vendor/core-js.js'
    : 'shared/[name].js';
}

function tree(dir, format) {
  return {
    dir,
    format,
    manualChunks: (id, { getModuleInfo }) => fileFor(id, getModuleInfo(id)),
    onlyExplicitManualChunks: true,
    // Rollup merges small files only if they have no side effects, so bundlers drop the surplus again.
    experimentalMinChunkSize: 4096,
    chunkFileNames: chunkFileName,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    exports: 'named',
    esModule: true,
    footer: ({ name }) =>
      format === 'cjs' && DEFAULT_MODULES.includes(name) ? EXPORT_THE_DEFAULT : '',
  };
}

function modules(names, output, plugins, resolution = { browser: true }) {
  return {
    input: Object.fromEntries(names.map((name) => [name, `./${name}.ts`])),
    external: isExternal,
    preserveEntrySignatures: 'strict',
    output,
    plugins: [
      redirect,
      macros,
      nodeResolve(resolution),
      commonjs({ strictRequires: !resolution.browser }),
      ...plugins,
    ],
  };
}

const browserModules = browserEntries.map(({ module }) => module);

/** Merging leaves bare imports of shared files, which have no side effects. esbuild warns of those. */
const dropBareImports = {
  name: 'drop-bare-imports',
  renderChunk: (code) => code.replace(/^import '[./]+shared\/[^']+';\n/gm, ''),
};

/** dist/esm: the browser entries in today's syntax. */
export function modernModules() {
  return modules(
    browserModules,
    [tree('dist/esm', 'esm')],
    [stripTypes, dropBareImports, shorten()],
  );
}

/** dist/es5-esm and dist/cjs: the browser entries, for the tools that lower no dependency. */
export function es5Modules() {
  const output = [tree('dist/es5-esm', 'esm'), tree('dist/cjs', 'cjs')];
  return modules(browserModules, output, [lowerModules, shorten(), functionsAsVariables]);
}

/** Writes each entry's two public files, which only pass on what its bundle exports. */
const entryFiles = {
  name: 'entry-files',
  writeBundle(_options, bundle) {
    for (const { name, fileName, exports } of Object.values(bundle).filter((one) => one.isEntry)) {
      const write = (tree, sourceFor) => {
        const folder = posix.dirname(`dist/${tree}/${name}`);
        const specifier = posix.relative(folder, `dist/cjs/${fileName}`).replace(/^\w/, './$&');
        mkdirSync(folder, { recursive: true });
        writeFileSync(`dist/${tree}/${name}.js`, sourceFor(specifier));
      };
      if (name === commandModule) {
        write('esm', (specifier) => `#!/usr/bin/env node\nimport '${specifier}';\n`);
      } else {
        write('esm', (specifier) => `export { ${exports.join(', ')} } from '${specifier}';\n`);
        write('cjs', (specifier) => `module.exports = require('${specifier}');\n`);
      }
    }
  },
};

/**
 * Deno 2.9 takes a long CommonJS file for unchanged if its path and length are, and then crashes or
 * runs the bytecode from before an upgrade: https://github.com/denoland/deno/issues/36413
 */
function namedByContent({ name }) {
  // engines/locations.ts finds dist/ from the depth of this folder.
  return `conformance/bundles/${name.replaceAll('/', '-')}-[hash].js`;
}

/** The toolkit and the command. They ship once, as CommonJS, which every Node can also import. */
export function nodeModules() {
  const names = [...nodeEntries.map(({ module }) => module), commandModule];
  const plugins = [json, stripTypes, shorten({ compress: true }), markCommonJS, entryFiles];
  const output = {
    ...tree('dist/cjs', 'cjs'),
    manualChunks: undefined,
    entryFileNames: namedByContent,
    chunkFileNames: namedByContent,
  };
  return modules(names, [output], plugins, { exportConditions: ['node'] });
}

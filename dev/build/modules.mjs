import { relative, resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import nodeResolve from '@rollup/plugin-node-resolve';
import { minify } from '@swc/core';
import { isExternal, packageOf } from './built-in.mjs';
import { browserEntries, commandModule, entries, FUNCTION_MODULE } from './entries.mjs';
import { functionsAsVariables } from './functions-as-variables.mjs';
import { lowerModules, stripTypes } from './syntax.mjs';

const REDIRECTS = {
  // The toolkit imports the adapters by the package's name, which dist/cjs could not resolve.
  blobwright: 'adapters/index.ts',
  // All else is built in as browsers get it, which for `ws` is a stub.
  ws: 'node_modules/ws/wrapper.mjs',
};

const redirect = {
  name: 'redirect',
  resolveId: (id) => (Object.hasOwn(REDIRECTS, id) ? resolve(REDIRECTS[id]) : null),
};

const EXPORT_THE_FUNCTION = `module.exports = exports.saveAs;
module.exports.default = module.exports;`;

const markCommonJS = {
  name: 'mark-commonjs',
  generateBundle({ format }) {
    if (format !== 'cjs') return;
    const sideEffects = ['./polyfills/entries/**', './vendor/core-js.js'];
    const source = JSON.stringify({ type: 'commonjs', sideEffects });
    this.emitFile({ type: 'asset', fileName: 'package.json', source });
  },
};

/** Takes comments and spaces out of files that nobody reads, which keeps an install small. */
const compact = (isUnread) => ({
  name: 'compact',
  renderChunk(code, { name }) {
    if (!isUnread(name)) return null;
    const format = { comments: 'some', preserveAnnotations: true, asciiOnly: true };
    return minify(code, { module: true, compress: false, mangle: false, format });
  },
});

/**
 * The file that a module must go to, if any. The rest share a file where the same entries use
 * them, since a file takes 4 kB on disk however small it is.
 */
function fileFor(id, { code, isEntry }, format) {
  if (packageOf(id)) return `vendor/${packageOf(id).replace('@', '').replace('/', '-')}`;
  if (id === '\0commonjsHelpers.js') return 'vendor/commonjs';
  if (isEntry || id.startsWith('\0')) return undefined;

  const path = relative('.', id).replaceAll('\\', '/').replace(/\.ts$/, '');
  const isDroppable = format === 'esm' && path.startsWith('adapters/') && !path.endsWith('/index');
  const runsInOrder = path.startsWith('polyfills/entries/');
  const knowsItsPath = code.includes('import.meta');
  return isDroppable || runsInOrder || knowsItsPath ? path : undefined;
}

function tree(dir, format) {
  return {
    dir,
    format,
    manualChunks: (id, { getModuleInfo }) => fileFor(id, getModuleInfo(id), format),
    onlyExplicitManualChunks: true,
    chunkFileNames: ({ name }) => (name.includes('/') ? '[name].js' : 'shared/[name].js'),
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    exports: 'named',
    esModule: true,
    footer: ({ name }) => (format === 'cjs' && name === FUNCTION_MODULE ? EXPORT_THE_FUNCTION : ''),
  };
}

function modules(names, prefix, plugins) {
  return {
    input: Object.fromEntries(names.map((name) => [name, `./${name}.ts`])),
    external: isExternal,
    preserveEntrySignatures: 'strict',
    output: [tree(`dist/${prefix}esm`, 'esm'), tree(`dist/${prefix}cjs`, 'cjs')],
    plugins: [
      redirect,
      nodeResolve({ browser: true }),
      commonjs({ strictRequires: false }),
      markCommonJS,
      ...plugins,
    ],
  };
}

/** dist/esm and dist/cjs: every entry and the command, in today's syntax. */
export function modernModules() {
  const names = [...entries.map(({ module }) => module), commandModule];
  return modules(names, '', [stripTypes, compact((name) => name.startsWith('vendor/'))]);
}

/** dist/es5-esm and dist/es5-cjs: the browser entries, for bundlers that lower no dependency. */
export function es5Modules(...plugins) {
  const names = browserEntries.map(({ module }) => module);
  return modules(names, 'es5-', [
    lowerModules,
    compact(() => true),
    functionsAsVariables,
    ...plugins,
  ]);
}

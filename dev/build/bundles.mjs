import { resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import nodeResolve from '@rollup/plugin-node-resolve';
import { minify, transform } from '@swc/core';

const isPackage = (id) => !/^[./\0]|^[a-z]:\\/i.test(id);

/** Strips types, and lowers syntax no further than `targetOf` a file says. */
const typescript = (targetOf) => ({
  name: 'typescript',
  transform(code, filename) {
    if (!filename.endsWith('.ts')) return null;
    return transform(code, {
      filename,
      sourceMaps: true,
      swcrc: false,
      jsc: {
        parser: { syntax: 'typescript' },
        target: targetOf(filename),
        transform: { useDefineForClassFields: false, verbatimModuleSyntax: true },
      },
    });
  },
});

/** Lowers a whole bundle at once, so that each helper appears once and inside its closure. */
const lower = (target, compact) => ({
  name: 'lower',
  async renderChunk(code, chunk, { name }) {
    const lowered = await transform(code, {
      isModule: false,
      sourceMaps: true,
      swcrc: false,
      // Old engines have no Symbol.iterator: `for…of` and spread are for arrays alone.
      env:
        target === 'es5'
          ? { targets: 'ie 9', loose: true, exclude: ['transform-typeof-symbol'] }
          : undefined,
      jsc: {
        target: target === 'es5' ? undefined : target,
        assumptions: { iterableIsArray: true, setSpreadProperties: true },
      },
    });
    // The wrapper shares the first line, so only that line's columns are off in the source map.
    const publish = name ? `host.${name}=${name};` : '';
    const wrapped = `(function(host){${lowered.code}\n${publish}})(typeof globalThis=="object"?globalThis:typeof self=="object"?self:this);`;
    if (!compact) return { code: wrapped, map: lowered.map };
    return minify(wrapped, {
      ecma: target === 'es5' ? 5 : 2017,
      module: false,
      // Old JavaScriptCore gives "object" as the type of constructors, so `typeof` must stay as written.
      compress: { typeofs: false, passes: 4 },
      mangle: true,
      format: { asciiOnly: true },
      sourceMap: { content: lowered.map },
    });
  },
});

/** A classic script that holds all it imports, with its exports on the global `name`. */
export function script(input, file, { name, target = 'es5', compact = true, plugins = [] } = {}) {
  return {
    input,
    // In strict mode PhantomJS refuses `function a(a)`, which minified names can add up to.
    output: {
      file,
      name,
      format: 'iife',
      sourcemap: true,
      esModule: false,
      strict: target !== 'es5',
    },
    treeshake: { moduleSideEffects: true },
    plugins: [
      ...plugins,
      nodeResolve({ browser: true }),
      commonjs({ strictRequires: false }),
      typescript(() => 'es2022'),
      lower(target, compact),
    ],
  };
}

/** The toolkit imports the adapters by the package's name, which dist/cjs could not resolve. */
const ownName = {
  name: 'own-name',
  resolveId: (id) => (id === 'blobwright' ? resolve('adapters/index.ts') : null),
};

/** `require('file-saver')` is the function itself, and so must be what stands in for it. */
const FUNCTION_AS_MODULE =
  'module.exports = Object.assign(exports.saveAs, { default: exports.saveAs });';

/** One output file a source file, as ESM and as CommonJS, so that an app's bundler can drop the rest. */
export function modules(input, plugins) {
  const output = (format) => ({
    dir: `dist/${format}`,
    format,
    preserveModules: true,
    preserveModulesRoot: '.',
    sourcemap: true,
    exports: 'named',
    esModule: true,
    footer: ({ fileName }) =>
      format === 'cjs' && fileName === 'adapters/file-saver.js' ? FUNCTION_AS_MODULE : '',
  });
  const markCommonJS = {
    name: 'mark-commonjs',
    generateBundle({ format }) {
      if (format !== 'cjs') return;
      const manifest = { type: 'commonjs', sideEffects: ['./polyfills/entries/*.js'] };
      this.emitFile({ type: 'asset', fileName: 'package.json', source: JSON.stringify(manifest) });
    },
  };
  return {
    input,
    external: (id) => id !== 'blobwright' && isPackage(id),
    output: [output('esm'), output('cjs')],
    plugins: [
      typescript((file) => (/[\\/]conformance[\\/]/.test(file) ? 'es2022' : 'es2021')),
      ownName,
      markCommonJS,
      ...plugins,
    ],
  };
}

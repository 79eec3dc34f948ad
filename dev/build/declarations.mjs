import { dirname, posix, resolve } from 'node:path';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { DEFAULT_MODULES, entries, FUNCTION_MODULE } from './entries.mjs';

const modules = entries.map(({ typesModule }) => typesModule);

/** The declarations of each source that the entries reach, by their absolute paths. */
function emitDeclarations() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const overrides = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const sources = modules.map((module) => `${module}.ts`);
  const files = new Map();
  ts.createProgram(sources, { ...options, ...overrides }).emit(undefined, (path, text) => {
    files.set(resolve(path), text);
  });
  return files;
}

function fromSources() {
  let files;
  return {
    name: 'declarations-from-sources',
    buildStart() {
      files = emitDeclarations();
    },
    resolveId(id, importer) {
      if (!importer) return resolve(id);
      if (!id.startsWith('.')) return { id, external: true, moduleSideEffects: false };
      return resolve(dirname(importer), id.replace(/\.ts$/, '.d.ts'));
    },
    load: (id) => files.get(id),
  };
}

/**
 * Typed arrays and views are generic only since TypeScript 5.7. These spellings mean the same
 * there, and the plain type before.
 */
function withoutGenericViews(text) {
  return text
    .replace(/\b(\w+\d(?:Clamped)?Array|ArrayBufferView|DataView)<ArrayBufferLike>/g, '$1')
    .replace(/\b(\w+\d(?:Clamped)?Array)<ArrayBuffer>/g, "ReturnType<$1['slice']>")
    .replace(/\b(ArrayBufferView|DataView)<ArrayBuffer>/g, '($1 & { buffer: ArrayBuffer })');
}

/** An app that compiles for ES5 has none of these in its `lib`. */
const LIB_OF_NAME = [
  [/\bAsync(Itera|Generator)/, 'es2018.asynciterable'],
  [/\bItera(ble|tor)/, 'es2015.iterable'],
];

const forEveryCompiler = {
  name: 'for-every-compiler',
  generateBundle({ dir }, bundle) {
    for (const chunk of Object.values(bundle)) {
      const libs = LIB_OF_NAME.filter(([name]) => name.test(chunk.code));
      const references = libs.map(([, lib]) => `/// <reference lib="${lib}" />\n`);
      chunk.code = references.join('') + withoutGenericViews(chunk.code);
      if (dir === 'dist/cjs' && chunk.name === FUNCTION_MODULE) {
        chunk.code = `${chunk.code.replace(/^export .*\n/gm, '')}export = saveAs;\n`;
      }
    }
  },
};

/** Has dist/esm pass on the types of dist/cjs, but for the default exports, which differ. */
const shareTypes = {
  name: 'share-types',
  generateBundle({ dir }, bundle) {
    if (dir !== 'dist/esm') return;
    for (const [fileName, chunk] of Object.entries(bundle)) {
      const cjs = posix.relative(posix.dirname(`${dir}/${fileName}`), 'dist/cjs');
      if (!chunk.isEntry) delete bundle[fileName];
      else if (DEFAULT_MODULES.includes(chunk.name))
        chunk.code = chunk.code.replaceAll("'../types/", `'${cjs}/types/`);
      else chunk.code = `export * from '${cjs}/${chunk.name}.js';\n`;
    }
  },
};

/** A `.d.ts` beside each entry in dist/esm and dist/cjs, with only what its exports refer to. */
export function declarations() {
  return {
    input: Object.fromEntries(modules.map((module) => [module, `${module}.d.ts`])),
    output: ['dist/esm', 'dist/cjs'].map((dir) => ({
      dir,
      entryFileNames: '[name].d.ts',
      chunkFileNames: 'types/[name].ts',
      // The toolkit's types name the adapters by the package, which dist/cjs could not resolve.
      paths: { blobwright: '../adapters/index.js' },
      minifyInternalExports: false,
      hoistTransitiveImports: false,
    })),
    plugins: [fromSources(), dts(), forEveryCompiler, shareTypes],
  };
}

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { compat } from 'blobwright/compat';
import { buildSync } from 'esbuild';
import { build } from 'vite';

const QUERIES = ['defaults', '>0.2%, not dead', 'baseline widely available'];

/** A row for the module that `blobwright polyfills` writes. */
function written(options, bytes) {
  const name = `the module for ${JSON.stringify(options)}`;
  return { name, source: compat(options).source, bytes, bundlers: ['vite', 'esbuild'] };
}

const app = (source, bytes, bundlers = ['vite']) => ({ name: source, source, bytes, bundlers });

/** The most bytes that each app or shipped file may take, minified and gzipped. */
export const CEILINGS = [
  app("import 'blobwright/registry'", 1050),
  app("export { saveAs } from 'blobwright/file-saver'", 3905),
  app("export { base64ToBlob } from 'blobwright'", 1000),
  // The adapters share a file, so this also catches a top-level statement that is not pure.
  app("export { isBlobURL } from 'blobwright'", 250, ['vite', 'esbuild']),
  app("export { save } from 'blobwright'", 12_500),
  app("export { saveBlob } from 'blobwright'", 6250, ['vite', 'esbuild']),
  app("import 'blobwright/auto'", 12_100),
  app("import 'blobwright/features/blob.text'", 2500),
  app("import 'blobwright/features/blob.slice'", 2500),
  app("import 'blobwright/features/canvas.to-blob'", 2500),
  app("import 'blobwright/features/anchor.download'", 2500),
  ...QUERIES.map((targets) => written({ targets }, 3400)),
  ...QUERIES.map((targets) => written({ targets, strict: true }, 10_000)),
  written({ targets: 'ie 11', streams: false }, 25_000),
  { name: 'dist/blobwright.es5.js', bytes: 78_000 },
];

const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/** What Vite, with its defaults, leaves of an app that consists of `source`. */
export async function bundleOf(source) {
  const entry = `${process.cwd()}/virtual-app.js`;
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rollupOptions: { input: entry, preserveEntrySignatures: 'strict' },
    },
  });
  return output.map((chunk) => chunk.code).join('');
}

const BUNDLERS = {
  vite: bundleOf,
  esbuild: (source) =>
    buildSync({
      stdin: { contents: source, resolveDir: process.cwd() },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      // Our own would lead to the sources.
      tsconfigRaw: '{}',
    }).outputFiles[0].contents,
};

/** The size of a row of CEILINGS under each of its bundlers, or that of its file. */
export async function sizesOf({ name, source, bundlers }) {
  if (!source) return { file: gzippedSize(readFileSync(name)) };
  const sizes = {};
  for (const bundler of bundlers) sizes[bundler] = gzippedSize(await BUNDLERS[bundler](source));
  return sizes;
}

if (process.argv[1] === import.meta.filename) {
  for (const row of CEILINGS) {
    const sizes = Object.entries(await sizesOf(row));
    const verdict = sizes.some(([, size]) => size > row.bytes) ? 'missed' : 'met';
    const figures = sizes.map(([bundler, size]) => `${size} (${bundler})`).join(', ');
    console.log(`${figures} of ${row.bytes} bytes\t${verdict}\t${row.name}`);
  }
}

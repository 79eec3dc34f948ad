import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { compat } from 'blobwright/compat';
import { buildSync } from 'esbuild';
import { build } from 'vite';

/** Budgets in bytes, minified and gzipped: an app's whole source, or a file that we ship. */
export const BUDGETS = {
  "import 'blobwright/registry'": 1000,
  "export { saveAs } from 'blobwright/file-saver'": 3000,
  "export { base64ToBlob } from 'blobwright'": 1000,
  "export { isBlobURL } from 'blobwright'": 800,
  "export { save } from 'blobwright'": 7500,
  "import 'blobwright/auto'": 10_000,
  "import 'blobwright/features/blob.text'": 2500,
  "import 'blobwright/features/blob.slice'": 2500,
  "import 'blobwright/features/canvas.to-blob'": 2500,
  "import 'blobwright/features/anchor.download'": 2500,
  'dist/blobwright.es5.js': 64_000,
};

/** Budgets that are missed, each with the size that it must not grow past. */
export const MISSED = {
  "export { saveAs } from 'blobwright/file-saver'": 3950,
  "export { save } from 'blobwright'": 11_000,
  "import 'blobwright/auto'": 11_400,
  'dist/blobwright.es5.js': 71_500,
};

export const importsOf = (modules) => modules.map((name) => `import '${name}';`).join('');

const TODAY = 'last 2 chrome versions, last 2 firefox versions, last 2 safari versions';

/** Ceilings that hold under esbuild as well as Vite: what is measured, its source, and the bytes. */
export const CEILINGS = [
  ["the module for today's browsers", importsOf(compat({ targets: TODAY }).modules), 5500],
  [
    'the module for ie 11, without streams',
    importsOf(compat({ targets: 'ie 11', streams: false }).modules),
    25_000,
  ],
  ['saveBlob', "export { saveBlob } from 'blobwright'", 5500],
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

export async function sizeOf(subject) {
  return gzippedSize(subject.startsWith('dist/') ? readFileSync(subject) : await bundleOf(subject));
}

/** The sizes of an app under Vite and under esbuild. */
export async function sizesOf(source) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    // Our own would lead to the sources.
    tsconfigRaw: '{}',
  });
  return { vite: await sizeOf(source), esbuild: gzippedSize(outputFiles[0].contents) };
}

if (process.argv[1] === import.meta.filename) {
  for (const [subject, budget] of Object.entries(BUDGETS)) {
    const size = await sizeOf(subject);
    console.log(`${size} of ${budget} bytes\t${size > budget ? 'missed' : 'met'}\t${subject}`);
  }
  for (const [subject, source, ceiling] of CEILINGS) {
    const { vite, esbuild } = await sizesOf(source);
    const verdict = Math.max(vite, esbuild) > ceiling ? 'missed' : 'met';
    console.log(`${vite} (esbuild: ${esbuild}) of ${ceiling} bytes\t${verdict}\t${subject}`);
  }
}

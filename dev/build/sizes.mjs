import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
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
  "export { saveAs } from 'blobwright/file-saver'": 3800,
  "export { save } from 'blobwright'": 10_200,
  "import 'blobwright/auto'": 11_000,
  'dist/blobwright.es5.js': 66_000,
};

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
  const code = subject.startsWith('dist/') ? readFileSync(subject) : await bundleOf(subject);
  return gzipSync(code, { level: 9 }).length;
}

if (process.argv[1] === import.meta.filename) {
  for (const [subject, budget] of Object.entries(BUDGETS)) {
    const size = await sizeOf(subject);
    console.log(`${size} of ${budget} bytes\t${size > budget ? 'missed' : 'met'}\t${subject}`);
  }
}

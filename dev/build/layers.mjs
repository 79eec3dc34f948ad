import { dirname, relative, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');

/** Folders from top to bottom. A part imports only itself and the layers below its own. */
const LAYERS = {
  conformance: [
    ['index.ts', 'cli', 'playwright'],
    ['runner/run-matrix.ts'],
    ['runner/execute.ts'],
    ['runner/places', 'runner/visits'],
    ['runner/page'],
    ['runner/server', 'runner/harness', 'runner/wpt'],
    ['runner/protocol.ts'],
    ['plan'],
    ['compat', 'options', 'report'],
    ['engines', 'profiles', 'cases'],
  ],
  adapters: [
    ['zip', 'browser-fs-access'],
    ['download', 'read'],
    ['save'],
    ['save/host'],
    ['save/source', 'save/store', 'save/route'],
    ['save/page', 'save/names', 'save/service-worker'],
    ['save/common'],
    ['read/pick/dialog-options.ts', 'object-url'],
    ['convert'],
    ['platform'],
  ],
};

const parts = Object.entries(LAYERS).flatMap(([folder, layers]) =>
  layers.flatMap((names, depth) => names.map((name) => ({ name: `${folder}/${name}`, depth }))),
);

/** The innermost part that holds a file, if any does. */
function partOf(file) {
  const path = relative(ROOT, file).replaceAll('\\', '/');
  return parts.findLast(({ name }) => `${path}/`.startsWith(`${name}/`));
}

/** An ESLint rule: no import runs back up, or sideways. */
export const importsRunDown = {
  create(context) {
    const own = partOf(context.filename);
    if (!own) {
      const message = 'Give this file a layer in dev/build/layers.mjs.';
      return { Program: (node) => context.report({ node, message }) };
    }

    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const other = partOf(resolve(dirname(context.filename), source.value));
      if (!other || other === own || other.depth > own.depth) return;
      const message = `${own.name} must not import ${other.name}, which is not in a layer below it.`;
      context.report({ node: source, message });
    }

    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

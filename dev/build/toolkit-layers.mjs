import { dirname, relative, resolve } from 'node:path';

const TOOLKIT = resolve(import.meta.dirname, '../../conformance');

/** The toolkit from top to bottom. A part imports only itself and the layers below its own. */
const LAYERS = [
  ['index.ts', 'cli'],
  ['runner/run-matrix.ts'],
  ['runner/targets', 'runner/visits'],
  ['runner/page'],
  ['runner/suites', 'runner/server', 'runner/harness', 'runner/wpt'],
  ['runner/options.ts', 'runner/protocol.ts'],
  ['report'],
  ['engines', 'profiles', 'cases'],
];

const parts = LAYERS.flatMap((names, depth) => names.map((name) => ({ name, depth })));

function partOf(file) {
  const path = relative(TOOLKIT, file).replaceAll('\\', '/');
  return parts.find(({ name }) => `${path}/`.startsWith(`${name}/`));
}

/** An ESLint rule: no import in the toolkit runs back up, or sideways. */
export const importsRunDown = {
  create(context) {
    const own = partOf(context.filename);

    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const other = partOf(resolve(dirname(context.filename), source.value));
      if (!other || other === own || other.depth > own.depth) return;
      const message = `${own.name} must not import ${other.name}, which is not in a layer below it.`;
      context.report({ node: source, message });
    }

    if (own) {
      return {
        'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
      };
    }
    const message = 'Give this file a layer in dev/build/toolkit-layers.mjs.';
    return { Program: (node) => context.report({ node, message }) };
  },
};

import commonjs from '@rollup/plugin-commonjs';
import nodeResolve from '@rollup/plugin-node-resolve';
import { minify, transform } from '@swc/core';
import { macros } from './macros.mjs';
import { ES5, stripTypes } from './syntax.mjs';

/** Lowers a whole bundle at once, so that each helper appears once and inside its closure. */
const lower = (target, compact) => ({
  name: 'lower',
  async renderChunk(code, chunk, { name }) {
    const lowered = await transform(code, {
      isModule: false,
      swcrc: false,
      ...(target === 'es5' ? ES5 : { jsc: { ...ES5.jsc, target } }),
    });
    const publish = name ? `host.${name}=${name};` : '';
    const wrapped = `(function(host){${lowered.code}\n${publish}})(typeof globalThis=="object"?globalThis:typeof self=="object"?self:this);`;
    if (!compact) return wrapped;
    return minify(wrapped, {
      ecma: target === 'es5' ? 5 : 2017,
      module: false,
      // Old JavaScriptCore gives "object" as the type of constructors, so `typeof` must stay as written.
      compress: { typeofs: false, passes: 4 },
      mangle: true,
      format: { asciiOnly: true },
    });
  },
});

/** A classic script that holds all it imports, with its exports on the global `name`. */
export function script(input, file, { name, target = 'es5', compact = true, plugins = [] } = {}) {
  return {
    input,
    // In strict mode PhantomJS refuses `function a(a)`, which minified names can add up to.
    output: { file, name, format: 'iife', esModule: false, strict: target !== 'es5' },
    treeshake: { moduleSideEffects: true },
    plugins: [
      macros,
      nodeResolve({ browser: true }),
      commonjs({ strictRequires: false }),
      stripTypes,
      lower(target, compact),
      ...plugins,
    ],
  };
}

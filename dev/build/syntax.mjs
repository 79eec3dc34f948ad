import { transform } from '@swc/core';

function compile(code, filename, { jsc, ...options }) {
  return transform(code, {
    filename,
    swcrc: false,
    ...options,
    jsc: {
      parser: { syntax: 'typescript' },
      transform: { useDefineForClassFields: false, verbatimModuleSyntax: true },
      ...jsc,
    },
  });
}

/** Takes the types out of TypeScript. Browser code also loses what is later than ES2021. */
export const stripTypes = {
  name: 'strip-types',
  transform(code, filename) {
    if (!filename.endsWith('.ts')) return null;
    const target = /[\\/]conformance[\\/]/.test(filename) ? 'es2022' : 'es2021';
    return compile(code, filename, { jsc: { target } });
  },
};

/** SWC's options for ES5. Old engines have no Symbol.iterator: `for…of` and spread are for arrays. */
export const ES5 = {
  env: { targets: 'ie 9', loose: true, exclude: ['transform-typeof-symbol'] },
  jsc: { assumptions: { iterableIsArray: true, setSpreadProperties: true } },
};

/** The packages that we build in and that are ES5 already. */
const WRITTEN_IN_ES5 = /node_modules[\\/](core-js|web-streams-polyfill|fflate|@swc)[\\/]/;

/** Lowers each module by itself. The helpers are imported, so that an app holds each only once. */
export const lowerModules = {
  name: 'lower-modules',
  transform(code, filename) {
    if (filename.startsWith('\0') || WRITTEN_IN_ES5.test(filename)) return null;
    return compile(code, filename, { ...ES5, jsc: { ...ES5.jsc, externalHelpers: true } });
  },
};

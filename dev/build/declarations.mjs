import { relative } from 'node:path';
import ts from 'typescript';

function emitDeclarations(entries) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const overrides = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const files = new Map();
  ts.createProgram(entries, { ...options, ...overrides }).emit(undefined, (path, text) => {
    files.set(relative('.', path), text.replace(/(['"]\.\.?\/[^'"]*)\.ts(['"])/g, '$1.js$2'));
  });
  return files;
}

/** Puts a `.d.ts` beside each module, in every output. */
export function declarations() {
  let entries, files;
  return {
    name: 'declarations',
    buildStart({ input }) {
      entries = input;
    },
    generateBundle({ format }) {
      files ??= emitDeclarations(entries);
      for (const [fileName, text] of files) {
        const isFunction = format === 'cjs' && /^adapters.file-saver\.d\.ts$/.test(fileName);
        const source = isFunction ? text.replace(/^export \{.*$/m, 'export = saveAs;') : text;
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}

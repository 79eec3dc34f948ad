import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pages = ['README.md'].concat(
  readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
);

/** Each TypeScript block as a module, padded so that its lines keep their numbers. */
function examplesIn(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^ *```ts\n([^]*?)^ *```/gm)].map(({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    return [resolve(`${page}.${line}.ts`), `${'\n'.repeat(line)}${code}export {};`];
  });
}

test('the examples type-check against the built package', () => {
  const examples = new Map(pages.flatMap(examplesIn));
  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => examples.get(resolve(path)) ?? ts.sys.readFile(path);

  const program = ts.createProgram([...examples.keys()], options, host);
  expect(examples.size).toBeGreaterThan(20);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
});

test.each(pages)('%s links only to files that exist', (page) => {
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)];
  const paths = links.map(([, path]) => path);
  expect(paths.filter((path) => !existsSync(resolve(page, '..', path)))).toEqual([]);
});

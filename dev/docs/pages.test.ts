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

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path) {
  return [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(pages)('%s links only to headings that exist', (page) => {
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)];
  const broken = links.filter(
    ([, path, anchor]) => !anchorsOf(path ? resolve(page, '..', path) : page).includes(anchor),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the index has every public name, with each of its entries', () => {
  const exported = readFileSync('dev/build/public-names.txt', 'utf8')
    .split('\n')
    .flatMap((line) => {
      const [entry, ...names] = line.trim().split(' ');
      return names.map((name) => `${name} ${entry.replace(/features\/.*/, 'features/<id>')}`);
    });
  const rows = readFileSync('docs/api.md', 'utf8').matchAll(/^\| \[`(\w+)`\].*?\|(.*?)\|/gm);
  const listed = [...rows].flatMap(([, name, entries]) =>
    entries.match(/blobwright[^`]*/g).map((entry) => `${name} ${entry}`),
  );
  expect(new Set(listed)).toEqual(new Set(exported));
});

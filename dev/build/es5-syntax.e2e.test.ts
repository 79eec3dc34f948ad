import { readdirSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { parse } from 'acorn';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { browserEntries } from './entries.mjs';

test('every browser module of dist/cjs is in the syntax of ES5', () => {
  const files = readdirSync('dist/cjs', { recursive: true }).filter(
    (file) => file.endsWith('.js') && !file.startsWith('conformance'),
  );
  expect(files.length).toBeGreaterThan(browserEntries.length);
  for (const file of files) {
    const source = readFileSync(`dist/cjs/${file}`, 'utf8');
    expect(() => parse(source, { ecmaVersion: 5 }), file).not.toThrow();
  }
});

/** What a node iterates, if it is a `for…of`, a spread or the destructuring of an array. */
function iteratedBy(node) {
  if (ts.isForOfStatement(node)) return node.awaitModifier ? undefined : node.expression;
  if (ts.isSpreadElement(node)) return node.expression;
  return ts.isArrayBindingPattern(node) ? node : undefined;
}

// In ES5 these count an index up to `length`, so over a Map or a Set they would do nothing.
test('browser code iterates only what has a length and indices', () => {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const sources = browserEntries.map(({ module }) => `${module}.ts`);
  const program = ts.createProgram(sources, options);
  const checker = program.getTypeChecker();

  function isSafe(node, type) {
    if (type.isUnion()) return type.types.every((member) => isSafe(node, member));
    // A spread becomes `concat`, which opens real arrays alone.
    if (checker.isArrayLikeType(type) || ts.isSpreadElement(node)) {
      return checker.isArrayLikeType(type);
    }
    return !!type.getNumberIndexType() && !(type.flags & ts.TypeFlags.StringLike);
  }

  const unsafe = [];
  function visit(node) {
    const iterated = iteratedBy(node);
    if (iterated && !isSafe(node, checker.getTypeAtLocation(iterated))) {
      unsafe.push(`${relative('.', node.getSourceFile().fileName)}: ${iterated.getText()}`);
    }
    ts.forEachChild(node, visit);
  }
  // A macro runs in the build, and only its result ships.
  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => !/\.(d|macro)\.ts$/.test(fileName));
  files.forEach(visit);
  expect(files.length).toBeGreaterThan(sources.length);
  expect(unsafe).toEqual([]);
});

import { runInNewContext } from 'node:vm';
import { parseAst } from 'rollup/parseAst';
import { expect, test } from 'vitest';
import { functionsAsVariables } from './functions-as-variables.mjs';

const rewrite = (code) => functionsAsVariables.renderChunk.call({ parse: parseAst }, code);

test.each([
  ['a call before the declaration', 'var r = a(); function a() { return 1; } r'],
  ['neighbours with no space', 'function a(){return b()}function b(){return 2}a()'],
  [
    'inner ones after a return',
    'a();function a(){return b();function b(){function c(){}return c.name}}a()',
  ],
  ['a directive', 'function a(){"use strict";return b();function b(){return typeof this}}a()'],
  ['one that replaces itself', 'function a(){a=function(){return 2};return 1}[a(),a()].join()'],
])('keeps the meaning of %s', (_, code) => {
  const rewritten = rewrite(code);
  expect(JSON.stringify(parseAst(rewritten))).not.toContain('FunctionDeclaration');
  expect(runInNewContext(rewritten)).toBe(runInNewContext(code));
});

test('leaves no function the name of one of its parameters', () => {
  const rewritten = rewrite('var o = { a: function a(a) {} }; function b(b) {} function c(d) {}');
  expect(rewritten.match(/function \w+/g)).toEqual(['function c']);
});

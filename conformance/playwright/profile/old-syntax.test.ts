import { Script } from 'node:vm';
import { expect, test } from 'vitest';
import { applyConditionalComments } from './conditional-comments.ts';
import { checkScriptsIn } from './html-scripts.ts';
import { syntaxCheckFor } from './old-syntax.ts';

const URL = 'http://localhost/a.js';

test.each([
  ['ie10', 'var a = { default: 1 }.default;', 'let a = 1;'],
  ['ie11', 'const a = 1; let b = "let c";', 'var a = () => 1;'],
  ['ie11', 'for (let k in o);', 'for (const k in o);'],
  ['ie11', 'loader.import("./m.js");', 'import("./m.js");'],
  ['safari6', 'const a = 1;', 'var a = `b`;'],
  ['safari10', 'class A {}; f(a,);', 'async function a() {}'],
  ['edge-legacy', 'export async function a() {}', 'var a = { ...b };'],
  ['ios12', 'import("./a.js"); import.meta.resolve ? 1 : import.meta.url;', 'a?.b;'],
  ['ios12', '/(?<name>a)[(?<=]\\(?<=/;', '/(?<=a)b/;'],
])('%s parses %j, and not %j', (profile, old, tooNew) => {
  const { check } = syntaxCheckFor(profile);
  expect(check(old, URL)).toBe(old);
  expect(() => new Script(check(tooNew, URL))).toThrow('syntaxTooNew0');
});

test('the error names the browser, the source and its place', () => {
  const { check, explain } = syntaxCheckFor('ie11');
  check('var a;\nvar title = a?.title;\nvar b;', URL);
  expect(explain({ text: "Unexpected identifier 'syntaxTooNew0'" })).toMatchObject({
    text: expect.stringMatching(/ 11 \(ES5\) cannot parse `var title = a\?\.title;`$/),
    stack: `${URL}:2:15`,
  });
});

test('in HTML, only scripts and handlers are checked, and the lines stay', () => {
  const kept = `<!--[if IE]><script>a => b</script><![endif]--><script type="text/template">a => b</script>
    <textarea><a onclick="a => b"></textarea><a title="a => b" onclick="return a &amp;&amp; b">`;
  const html = `${kept}<script>\na => b\n</script><a onclick='f(a =&gt; b)'>`;
  expect(checkScriptsIn(html, URL, syntaxCheckFor('ie11'))).toBe(
    `${kept}<script>0 syntaxTooNew0\n\n</script><a onclick="0 syntaxTooNew1">`,
  );
});

test.each([
  ['<!--[if IE]>a<![endif]-->', 'a'],
  ['<!--[if lte IE 9]>a<![endif]--><!--[if lt IE 9]>b\n<![endif]-->', 'a\n'],
  ['<!--[if (gt IE 8)&(!IEMobile)]>a<![endif]-->', 'a'],
  ['<!--[if (gt IE 9)|!(IE)]><!-->a<!--<![endif]-->', ''],
])('IE 9 reads %j as %j', (html, read) => {
  expect(applyConditionalComments(html)).toBe(read);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewriteHTML } from './rewrite-html.ts';

const same = (text) => text;
const rewrite = (html, edits) =>
  rewriteHTML(html, { prepend: '', urls: same, policy: same, script: same, ...edits });

test.each([
  '|',
  '|<script>a</script>',
  '\xef\xbb\xbf<!DOCTYPE html>\n<html lang="a>b"><head><meta charset=utf-8>|<script src=a></script>',
  '<!-- <head><script> --><title><script></title>|<link rel=modulepreload href=a>',
  '<!doctype html>|<header><script>a</script>',
  '<head>|</head><body onload="a()">',
])('puts the harness at the bar in %j', (html) => {
  expect(rewrite(html.replace('|', ''), { prepend: '|' })).toBe(html);
});

test('edits URLs and policies in tags, and not in text', () => {
  const html = `<a title="a" href=a>href="a"</a><!-- <img src=a> --><textarea><img src=a></textarea>
    <meta http-equiv="Content-Security-Policy" content="a &#39;b&#39;">`;
  expect(rewrite(html, { urls: () => 'URL', policy: (text) => text.toUpperCase() })).toBe(
    html.replace('href=a', 'href="URL"').replace('a &#39;b&#39;', "A 'B'"),
  );
});

test('edits inline scripts, and not data blocks', () => {
  const html = '<script>a</script><script type=module>a</script><script type=importmap>a</script>';
  expect(rewrite(html, { script: () => 'b' })).toBe(html.replace('>a', '>b').replace('>a', '>b'));
});

test('switches modules off only in a page that has a fallback', () => {
  const modules = '<script type="module" src="a"></script>';
  const edits = { preferNomodule: true };
  expect(rewrite(modules, edits)).toBe(modules);
  expect(rewrite(`${modules}<script nomodule></script>`, edits)).toContain('type="text/plain"');
});

test('changes nothing else in any markup, however broken', () => {
  const parts = ['<script', '</script>', '<!--', '-->', '<a', '<head>', '<title>', ' src=', '>'];
  const markup = fc.array(fc.constantFrom(...parts, '"', "'", '\n', '\xe9', '$&', 'a'), {
    maxLength: 40,
  });
  fc.assert(
    fc.property(markup, (list) => {
      const html = list.join('');
      expect(rewrite(html, { prepend: '|' }).split('|')).toHaveLength(2);
      expect(rewrite(html, { prepend: '|' }).replace('|', '')).toBe(html);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('takes a page with 20 MB in one attribute and in one script', () => {
  const data = 'a'.repeat(20e6);
  const html = `<img src="data:,${data}"><script>"${data}"</script>`;
  expect(rewrite(html, { prepend: '|' }) === `|${html}`).toBe(true);
});

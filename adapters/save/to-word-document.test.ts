import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { toWordDocument } from './to-word-document.ts';

test('is UTF-8 in Print Layout, and neither title nor style sheet can break out', async () => {
  const title = '</title><i>Zoë &amp; "т"';
  const blob = toWordDocument('<p>中文</p>', { title, css: 'p::after { content: "</style><i>" }' });
  const dom = new JSDOM(Buffer.from(await blob.arrayBuffer()));
  const { document } = dom.window;
  expect([blob.type, document.characterSet, document.title]).toEqual([
    'application/msword',
    'UTF-8',
    title,
  ]);
  expect(document.body.innerHTML.trim()).toBe('<p>中文</p>');
  expect(dom.serialize()).toContain('<w:View>Print</w:View>');
});

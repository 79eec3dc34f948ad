import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { pages } from './code-blocks.ts';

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

/** The index describes these entries as a whole. */
const WHOLE_ENTRIES = /^blobwright\/(browser-fs-access|streamsaver|features) /;

test('the index has every public name, with each of its entries', () => {
  const exported = readFileSync('dev/build/public-names.txt', 'utf8')
    .split('\n')
    .filter((line) => !WHOLE_ENTRIES.test(line))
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

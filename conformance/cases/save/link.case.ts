import { defineCase } from '../kit/define.ts';
import type { CaseContext, CaseOptions, DiskFile } from '../kit/types.ts';
import { file } from './disk.ts';

// What the engines do with a plain link, which is what `save` builds on.
const options: CaseOptions = {
  spec: 'https://html.spec.whatwg.org/multipage/links.html#downloading-resources',
  needs: ['document', 'downloads', 'typed-arrays'],
};

async function saveURL(t: CaseContext, name: string, urlOf: () => string): Promise<DiskFile> {
  if (t.profile) t.skip('it would show the behaviour of Chromium, not of the emulated browser');
  const link = document.createElement('a');
  t.ok('download' in link, 'links have `download`');
  link.href = urlOf();
  link.download = name;
  link.click();
  return (await t.host.downloads(1))[0]!;
}

function saveByLink(
  t: CaseContext,
  name: string,
  type: string,
  bytes: number[],
): Promise<DiskFile> {
  return saveURL(t, name, () => URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type })));
}

defineCase('link/keeps-name-and-bytes', options, async (t) => {
  const { name, bytes } = file('é т 中.bin', [0, 13, 10, 255]);
  t.equal(await saveByLink(t, name, 'application/octet-stream', bytes), { name, bytes });
});

// The standard lets an engine fit the extension to a known type: Chromium adds one, Firefox swaps it.
defineCase('link/adds-no-extension-to-octet-stream', options, async (t) => {
  t.equal(await saveByLink(t, 'file', 'application/octet-stream', [97]), file('file', 'a'));
});

defineCase('link/name-has-no-path', options, async (t) => {
  const { name, bytes } = await saveByLink(t, '../a/b.txt', 'text/plain', [97]);
  t.ok(/^[^/]*b\.txt$/.test(name), `${name} ends in b.txt`);
  t.equal(bytes, [97]);
});

defineCase('link/saves-an-empty-file', options, async (t) => {
  const type = 'text/csv;charset=utf-8';
  t.equal(await saveByLink(t, 'empty.csv', type, []), file('empty.csv', []));
});

defineCase('link/saves-from-the-server', options, async (t) => {
  const url = await t.host.route({ headers: { 'Content-Type': 'text/plain' }, body: 'é' });
  t.equal(await saveURL(t, 'served.txt', () => url), file('served.txt', 'é'));
});

import { defineCase } from '../kit/define.ts';
import type { CaseContext, CaseOptions } from '../kit/types.ts';
import { file } from './disk.ts';

// What the engines do with a plain link, which is what `save` has to even out.
const options: CaseOptions = {
  spec: 'https://html.spec.whatwg.org/multipage/links.html#downloading-resources',
  needs: ['document', 'downloads', 'typed-arrays'],
};

async function expectLinkSaves(
  t: CaseContext,
  name: string,
  type: string,
  bytes: number[],
): Promise<void> {
  const link: HTMLAnchorElement = document.createElement('a');
  if (t.profile) t.skip('it would show the behaviour of Chromium, not of the emulated browser');
  if (link.download === undefined) t.skip('links have no download attribute');
  link.href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type }));
  link.download = name;
  link.click();
  t.equal(await t.host.downloads(1), [file(name, bytes)]);
}

defineCase('link/keeps-name-and-bytes', options, (t) =>
  expectLinkSaves(t, 'é т 中.bin', 'application/octet-stream', [0, 13, 10, 255]),
);

defineCase('link/adds-no-extension', options, (t) =>
  expectLinkSaves(t, 'file', 'text/plain', [97]),
);

defineCase('link/keeps-extension-of-another-type', options, (t) =>
  expectLinkSaves(t, 'a.dat', 'image/png', [97]),
);

import { defineCase } from '../kit/define.ts';
import { utf8 } from '../kit/read-back.ts';
import type { CaseContext, CaseOptions } from '../kit/types.ts';
import { load } from './load.ts';

const options: CaseOptions = {
  spec: 'https://html.spec.whatwg.org/multipage/links.html#downloading-resources',
  needs: ['document', 'downloads', 'typed-arrays'],
};

function linkTo(t: CaseContext, href: string, name: string): HTMLAnchorElement {
  const link = document.createElement('a');
  // iOS has the property from 10.3, and honours it from 13.
  const honoured = 'download' in link && !/\(iP.* OS 1[0-2]_/.test(navigator.userAgent);
  if (!honoured && !('msSaveBlob' in navigator)) t.skip('The engine cannot name a download');
  // Without the attribute, a click would take the page away.
  t.ok('download' in link, 'links have `download`');
  link.href = href;
  link.download = name;
  link.appendChild(document.createElement('b')).textContent = name;
  return link;
}

async function urlOf(t: CaseContext, text: string): Promise<string> {
  const url = URL.createObjectURL(new Blob([text], { type: 'text/plain' }));
  if (!(await load(url))) t.skip('The engine loads no object URL');
  return url;
}

function attach(t: CaseContext, link: HTMLAnchorElement): HTMLElement {
  const parent = document.body.appendChild(document.createElement('p'));
  t.cleanUp(() => document.body.removeChild(parent));
  parent.appendChild(link);
  return parent;
}

async function expectFile(t: CaseContext, name: string, text: string): Promise<void> {
  t.equal(await t.host.downloads(1), [{ name, bytes: utf8(text) }]);
}

defineCase('anchor.download/saves-from-a-detached-link', options, async (t) => {
  linkTo(t, await urlOf(t, 'é'), 'detached.txt').click();
  await expectFile(t, 'detached.txt', 'é');
});

defineCase('anchor.download/saves-a-data-url', options, async (t) => {
  const link = linkTo(t, 'data:text/plain,%C3%A9', 'data.txt');
  attach(t, link).addEventListener('click', (event) => event.stopPropagation(), false);
  link.click();
  await expectFile(t, 'data.txt', 'é');
});

defineCase('anchor.download/heeds-the-listeners', options, async (t) => {
  const cancelled = linkTo(t, await urlOf(t, 'no'), 'cancelled.txt');
  attach(t, cancelled).addEventListener('click', (event) => event.preventDefault(), false);
  cancelled.click();

  const filled = linkTo(t, '#', 'filled.txt');
  attach(t, filled);
  const late = await urlOf(t, 'late');
  filled.onclick = () => (filled.href = late);
  filled.click();
  await expectFile(t, 'filled.txt', 'late');
});

defineCase(
  'anchor.download/saves-when-a-person-clicks',
  { ...options, needs: options.needs!.concat('trusted-click') },
  async (t) => {
    const link = linkTo(t, await urlOf(t, 'clicked'), 'person.txt');
    attach(t, link);
    await t.host.click(link.firstElementChild!);
    await expectFile(t, 'person.txt', 'clicked');
  },
);

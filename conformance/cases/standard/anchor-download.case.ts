import { defineCase } from '../kit/define.ts';
import { utf8 } from '../kit/read-back.ts';
import type { CaseContext, CaseOptions } from '../kit/types.ts';

const options: CaseOptions = {
  spec: 'https://html.spec.whatwg.org/multipage/links.html#downloading-resources',
  needs: ['document', 'downloads', 'typed-arrays'],
};

function linkTo(t: CaseContext, href: string, name: string): HTMLAnchorElement {
  const link = document.createElement('a');
  // Without the attribute, a click would take the page away.
  t.ok('download' in link, 'links have `download`');
  link.href = href;
  link.download = name;
  link.appendChild(document.createElement('b')).textContent = name;
  return link;
}

const urlOf = (text: string): string =>
  URL.createObjectURL(new Blob([text], { type: 'text/plain' }));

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
  linkTo(t, urlOf('é'), 'detached.txt').click();
  await expectFile(t, 'detached.txt', 'é');
});

defineCase('anchor.download/saves-a-data-url', options, async (t) => {
  const link = linkTo(t, 'data:text/plain,%C3%A9', 'data.txt');
  attach(t, link).addEventListener('click', (event) => event.stopPropagation(), false);
  link.click();
  await expectFile(t, 'data.txt', 'é');
});

defineCase('anchor.download/heeds-the-listeners', options, async (t) => {
  const cancelled = linkTo(t, urlOf('no'), 'cancelled.txt');
  attach(t, cancelled).addEventListener('click', (event) => event.preventDefault(), false);
  cancelled.click();

  const filled = linkTo(t, '#', 'filled.txt');
  attach(t, filled);
  filled.onclick = () => (filled.href = urlOf('late'));
  filled.click();
  await expectFile(t, 'filled.txt', 'late');
});

defineCase(
  'anchor.download/saves-when-a-person-clicks',
  { ...options, needs: options.needs!.concat('trusted-click') },
  async (t) => {
    const link = linkTo(t, urlOf('clicked'), 'person.txt');
    attach(t, link);
    await t.host.click(link.firstElementChild!);
    await expectFile(t, 'person.txt', 'clicked');
  },
);
